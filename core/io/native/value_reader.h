#pragma once

#include "core/io/native/schema.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonObject>

namespace spandrel::io::native {

/// Reads and checks the format's plain values, and knows where in the file it is. Each fault throws Failure.
class ValueReader {
    Q_DECLARE_TR_FUNCTIONS(NativeReader)

protected:
    /// Runs `read` one step further into the file: at a key or an index.
    template <typename Read> void at(std::variant<const char*, qsizetype> step, Read read)
    {
        m_place.push_back(step);
        read();
        m_place.pop_back();
    }
    /// Such as "layers[0].children[2].style".
    QString place() const;
    [[noreturn]] void fail(const QString& cause) const;

    QJsonObject object(const QJsonValue& json) const;
    QJsonArray array(const QJsonValue& json) const;
    /// The index of the word among `words`.
    template <typename Words> std::size_t choice(const QJsonValue& json, const Words& words) const
    {
        const std::vector<std::string_view> list(words.begin(), words.end());
        return indexAmong(json, list);
    }

    void read(const QJsonValue& json, bool& flag) const;
    void read(const QJsonValue& json, double& number) const;
    void read(const QJsonValue& json, float& number) const;
    void read(const QJsonValue& json, int& number) const;
    void read(const QJsonValue& json, QString& text) const;
    void read(const QJsonValue& json, Color& color) const;
    void read(const QJsonValue& json, Gamma& gamma) const;
    void read(const QJsonValue& json, Point& point) const;
    void read(const QJsonValue& json, Rect& box) const;
    void read(const QJsonValue& json, Transform& transform) const;
    void read(const QJsonValue& json, Quad& corners) const;
    void read(const QJsonValue& json, Path& path) const;
    ImagePtr image(const QJsonValue& json) const;

    /// Of the field that is being read.
    Range m_range;
    int m_version = 0;

private:
    std::size_t indexAmong(const QJsonValue& json, std::span<const std::string_view> words) const;
    void readNumbers(const QJsonValue& json, std::initializer_list<double*> numbers) const;

    std::vector<std::variant<const char*, qsizetype>> m_place;
};

} // namespace spandrel::io::native
