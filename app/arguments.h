#pragma once

#include "core/document/failure.h"
#include "core/document/names.h"
#include "core/geometry/overlay/overlay.h"

#include <QCommandLineParser>
#include <QCoreApplication>

namespace spandrel::app {

/// The command line is wrong, whatever the files hold.
class UsageError : public Failure {
public:
    using Failure::Failure;
};

/// The result of `work`. A Failure there is the fault of the arguments, so it becomes a UsageError about `subject`.
template <typename Work> auto blamingArguments(const QString& subject, Work work)
{
    try {
        return work();
    } catch (const Failure& failure) {
        throw UsageError(subject + ": " + messageOf(failure));
    }
}

/// A command's operands and options. Asking for a value that is missing or malformed throws UsageError, so test an
/// optional one with has() first.
class Arguments {
    Q_DECLARE_TR_FUNCTIONS(Arguments)

public:
    explicit Arguments(const QCommandLineParser& parser) : m_parser(parser) {}

    QStringList operands() const { return m_parser.positionalArguments(); }
    /// The only operand.
    QString input() const;
    /// The value of outputOption(), which has to end in the extension of a format that can be written.
    QString output() const;

    bool has(const QString& name) const { return m_parser.isSet(name); }
    /// The last value, if the option is repeated.
    QString text(const QString& name) const;
    /// Every value, split at commas.
    QStringList list(const QString& name) const;
    int integer(const QString& name, int least = std::numeric_limits<int>::min(),
                int most = std::numeric_limits<int>::max()) const;
    double number(const QString& name, double least = std::numeric_limits<double>::lowest(),
                  double most = std::numeric_limits<double>::max()) const;
    /// Finite numbers between commas or spaces: `count` of them, or any number if that is zero.
    std::vector<double> numbers(const QString& name, std::size_t count = 0) const;
    /// In page pixels, or with a unit such as `3mm`, at the document's resolution.
    double length(const QString& name, const Document& document, double least = -Document::largestSide,
                  double most = Document::largestSide) const;
    /// The layer that has this id or name.
    NodeKey layer(const QString& name, const Document& document) const;
    /// One or more of those, between commas.
    std::vector<NodeKey> layers(const QString& name, const Document& document) const;
    Point point(const QString& name) const;
    /// X,Y,W,H with a width and a height above zero.
    Rect box(const QString& name) const;
    /// `srgb` or an exponent.
    Gamma gamma(const QString& name) const;
    /// As CSS spells it.
    Color color(const QString& name) const;
    /// The index of the value among `words`.
    std::size_t choice(const QString& name, const QStringList& words) const;
    template <typename Enum> Enum choice(const QString& name) const
    {
        return static_cast<Enum>(choice(name, allNames<Enum>()));
    }

    /// Throws UsageError: the option takes `expected`, not what it was given.
    [[noreturn]] void reject(const QString& name, const QString& expected) const;

private:
    const QCommandLineParser& m_parser;
};

} // namespace spandrel::app

template <>
inline constexpr auto spandrel::spellings<spandrel::overlay::BooleanOp> = spelled("union", "intersect", "subtract",
                                                                                  "exclude");
