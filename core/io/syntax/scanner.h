#pragma once

#include "core/geometry/point.h"

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace spandrel::io::syntax {

constexpr bool isSpace(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr bool isDigit(char c) { return c >= '0' && c <= '9'; }
constexpr char lowered(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }
constexpr bool isLetter(char c) { return lowered(c) >= 'a' && lowered(c) <= 'z'; }

std::string_view trimmed(std::string_view text);
/// Trimmed, and without one pair of quotation marks.
std::string_view unquoted(std::string_view text);
/// Compares as CSS compares keywords: without regard to ASCII case.
bool sameWord(std::string_view a, std::string_view b);
/// The first of `characters` that stands outside quotes and brackets, or the size of the text.
std::size_t findOutsideBrackets(std::string_view text, std::string_view characters);
/// The trimmed parts between separators that stand outside quotes and brackets. Empty parts are left out.
std::vector<std::string_view> splitList(std::string_view text, std::string_view separators);

inline constexpr std::string_view whiteSpace = " \t\n\r\f";

/// Reads the tokens that SVG and CSS values are made of. Each reader skips leading space, and takes nothing more if it
/// fails.
class Scanner {
public:
    struct Call {
        std::string_view name;
        std::string_view arguments;
    };

    explicit Scanner(std::string_view text) : m_at(text.data()), m_end(m_at + text.size()) {}

    /// The very next character, or zero at the end.
    char peek() const { return m_at == m_end ? '\0' : *m_at; }
    char take() { return m_at == m_end ? '\0' : *m_at++; }
    std::string_view rest() const { return {m_at, static_cast<std::size_t>(m_end - m_at)}; }
    void skipSpace()
    {
        const char* at = m_at;
        while (at != m_end && isSpace(*at))
            ++at;
        m_at = at;
    }
    bool atEnd()
    {
        skipSpace();
        return m_at == m_end;
    }
    bool accept(char c)
    {
        if (atEnd() || *m_at != c)
            return false;
        ++m_at;
        return true;
    }

    /// Held to the range of a float, as SVG allows, so that products of a few numbers stay finite.
    std::optional<double> number();
    /// A number, and the comma after it if there is one. Most of a large file goes through here, where an optional
    /// would cost as much as the digits do.
    bool readListed(double& value)
    {
        if (!readNumber(value))
            return false;
        accept(',');
        return true;
    }
    bool readListed(Point& point) { return readListed(point.x) && readListed(point.y); }
    /// The letters or the percent sign right after a number.
    std::string_view unit();
    /// A CSS identifier, with its backslashes; empty if there is none.
    std::string_view word();
    /// `name(arguments)`.
    std::optional<Call> call();

private:
    bool readNumber(double& value);
    /// These give the end of the number, or null.
    const char* readShortDecimal(const char* at, double& value) const;
    const char* readAnyDecimal(const char* digits, double& value) const;

    const char* m_at;
    const char* m_end;
};

inline bool Scanner::readNumber(double& value)
{
    skipSpace();
    const bool negative = peek() == '-';
    const char* digits = negative || peek() == '+' ? m_at + 1 : m_at;
    const char* end = readShortDecimal(digits, value);
    if (end == nullptr)
        end = readAnyDecimal(digits, value);
    if (end == nullptr)
        return false;
    m_at = end;
    value = negative ? -value : value;
    return true;
}

/// Reads digits with perhaps a point among them, as nearly all numbers are, faster than from_chars() does.
/// A double holds fifteen digits and their power of ten exactly, so the quotient is rounded just as correctly.
/// Null for a longer number, one with an exponent, or none.
inline const char* Scanner::readShortDecimal(const char* at, double& value) const
{
    static constexpr std::array powersOfTen{1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                            1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    std::uint64_t digits = 0;
    const auto takeDigits = [&] {
        const char* first = at;
        for (; at != m_end && isDigit(*at); ++at)
            digits = digits * 10 + static_cast<std::uint64_t>(*at - '0');
        return static_cast<std::size_t>(at - first);
    };
    const std::size_t whole = takeDigits();
    std::size_t decimals = 0;
    if (at != m_end && *at == '.') {
        ++at;
        decimals = takeDigits();
    }
    if (whole + decimals == 0 || whole + decimals >= powersOfTen.size() || (at != m_end && (*at == 'e' || *at == 'E')))
        return nullptr;
    value = static_cast<double>(static_cast<std::int64_t>(digits)) / powersOfTen[decimals];
    return at;
}

} // namespace spandrel::io::syntax
