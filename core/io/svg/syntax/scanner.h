#pragma once

#include "core/geometry/point.h"

#include <optional>
#include <string_view>
#include <vector>

namespace spandrel::svg {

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
    bool skipSpace();
    bool atEnd();
    bool accept(char c);

    /// Held to the range of a float, as SVG allows, so that products of a few numbers stay finite.
    std::optional<double> number();
    /// A number, and the comma after it if there is one.
    std::optional<double> listedNumber();
    std::optional<Point> listedPoint();
    /// The letters or the percent sign right after a number.
    std::string_view unit();
    /// A CSS identifier, with its backslashes; empty if there is none.
    std::string_view word();
    /// `name(arguments)`.
    std::optional<Call> call();

private:
    const char* m_at;
    const char* m_end;
};

} // namespace spandrel::svg
