#pragma once

#include <QCoreApplication>
#include <QStringList>
#include <string_view>

namespace spandrel::io::svg {

struct SvgReader {
    Q_DECLARE_TR_FUNCTIONS(SvgReader)
};

inline QString toQString(std::string_view utf8)
{
    return utf8.empty() ? QString() : QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

inline std::string_view viewOfBytes(const QByteArray& bytes)
{
    return {bytes.constData(), static_cast<std::size_t>(bytes.size())};
}

/// A piece of the file, cut short enough for a message.
QString excerpt(std::string_view utf8);

/// Throws Failure, with the limit in the place of the message's %1.
[[noreturn]] void refuse(const QString& message, std::size_t limit);

/// What could not be kept, each thing once.
class Warnings {
public:
    void add(const QString& message);
    const QStringList& list() const { return m_list; }

private:
    QStringList m_list;
};

} // namespace spandrel::io::svg
