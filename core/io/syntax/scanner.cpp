#include "core/io/syntax/scanner.h"

#include <algorithm>
#include <charconv>
#include <limits>

namespace spandrel::io::syntax {

std::string_view trimmed(std::string_view text)
{
    while (!text.empty() && isSpace(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && isSpace(text.back()))
        text.remove_suffix(1);
    return text;
}

std::string_view unquoted(std::string_view text)
{
    text = trimmed(text);
    const bool quoted = text.size() >= 2 && (text.front() == '"' || text.front() == '\'') && text.back() == text[0];
    return quoted ? text.substr(1, text.size() - 2) : text;
}

bool sameWord(std::string_view a, std::string_view b)
{
    if (a.size() != b.size())
        return false;
    for (std::size_t i = 0; i < a.size(); ++i)
        if (lowered(a[i]) != lowered(b[i]))
            return false;
    return true;
}

std::size_t findOutsideBrackets(std::string_view text, std::string_view characters)
{
    std::size_t depth = 0;
    char quote = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        if (isLetter(c) || isDigit(c))
            continue;
        if (c == '\\')
            ++i;
        else if (quote != 0)
            quote = c == quote || c == '\n' ? '\0' : quote;
        else if (depth == 0 && characters.find(c) != std::string_view::npos)
            return i;
        else if (c == '"' || c == '\'')
            quote = c;
        else if (c == '(' || c == '[' || c == '{')
            ++depth;
        else if ((c == ')' || c == ']' || c == '}') && depth > 0)
            --depth;
    }
    return text.size();
}

std::vector<std::string_view> splitList(std::string_view text, std::string_view separators)
{
    std::vector<std::string_view> parts;
    while (!text.empty()) {
        const std::size_t end = findOutsideBrackets(text, separators);
        if (const std::string_view part = trimmed(text.substr(0, end)); !part.empty())
            parts.push_back(part);
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return parts;
}

std::optional<double> Scanner::number()
{
    double value = 0;
    return readNumber(value) ? std::optional(value) : std::nullopt;
}

const char* Scanner::readAnyDecimal(const char* digits, double& value) const
{
    static constexpr double largest = std::numeric_limits<float>::max();
    // from_chars() would also take "inf" and "nan".
    if (digits == m_end || !(isDigit(*digits) || *digits == '.'))
        return nullptr;
    const auto [end, error] = std::from_chars(digits, m_end, value);
    if (error == std::errc::invalid_argument)
        return nullptr;
    if (error == std::errc::result_out_of_range)
        value = std::find(digits, end, '-') != end || *digits == '0' || *digits == '.' ? 0 : largest;
    value = std::min(value, largest);
    return end;
}

std::string_view Scanner::unit()
{
    const char* start = m_at;
    if (peek() == '%')
        ++m_at;
    else
        while (isLetter(peek()))
            ++m_at;
    return {start, static_cast<std::size_t>(m_at - start)};
}

std::string_view Scanner::word()
{
    skipSpace();
    const char* start = m_at;
    for (char c = peek(); isLetter(c) || isDigit(c) || c == '-' || c == '_' || c == '\\' || (c & 0x80) != 0; c = peek())
        if (take() == '\\')
            take();
    return {start, static_cast<std::size_t>(m_at - start)};
}

std::optional<Scanner::Call> Scanner::call()
{
    Scanner ahead = *this;
    const std::string_view name = ahead.word();
    if (name.empty() || !ahead.accept('('))
        return std::nullopt;
    const std::string_view inside = ahead.rest();
    const std::size_t end = findOutsideBrackets(inside, ")");
    if (end == inside.size())
        return std::nullopt;
    m_at = inside.data() + end + 1;
    return Call{name, trimmed(inside.substr(0, end))};
}

} // namespace spandrel::io::syntax
