#include "core/io/svg/syntax/length.h"

#include <array>
#include <numbers>

namespace spandrel::svg {
namespace {

template <typename Read> auto wholeValue(std::string_view text, Read read)
{
    Scanner in(text);
    const auto value = read(in);
    return in.atEnd() ? value : std::nullopt;
}

template <typename Value, typename Read> std::vector<Value> wholeList(std::string_view text, Read read)
{
    Scanner in(text);
    std::vector<Value> values;
    while (!in.atEnd()) {
        const std::optional<Value> value = read(in);
        if (!value)
            return {};
        values.push_back(*value);
        in.accept(',');
    }
    return values;
}

std::optional<double> readNumber(Scanner& in) { return in.number(); }

} // namespace

std::optional<Length> readLength(Scanner& in)
{
    using enum Length::Unit;
    static constexpr std::array<std::pair<std::string_view, Length>, 23> units{{
        {"", {1}},           {"px", {1}},         {"%", {1, Percent}}, {"pt", {96.0 / 72}}, {"mm", {96 / 25.4}},
        {"cm", {96 / 2.54}}, {"in", {96}},        {"pc", {16}},        {"q", {96 / 101.6}}, {"em", {1, Em}},
        {"ex", {1, Ex}},     {"ch", {1, Ch}},     {"cap", {1, Cap}},   {"ic", {1, Em}},     {"lh", {1, Lh}},
        {"rem", {1, Rem}},   {"rlh", {1, Rlh}},   {"vi", {1, Vw}},     {"vb", {1, Vh}},     {"vw", {1, Vw}},
        {"vh", {1, Vh}},     {"vmin", {1, Vmin}}, {"vmax", {1, Vmax}},
    }};
    Scanner ahead = in;
    const auto number = ahead.number();
    if (!number)
        return std::nullopt;
    const std::string_view unit = ahead.unit();
    for (const auto& [name, one] : units) {
        if (sameWord(name, unit)) {
            in = ahead;
            return Length{*number * one.value, one.unit};
        }
    }
    return std::nullopt;
}

std::optional<double> readAngle(Scanner& in)
{
    constexpr double pi = std::numbers::pi;
    static constexpr std::array<std::pair<std::string_view, double>, 5> units{
        {{"", pi / 180}, {"deg", pi / 180}, {"rad", 1}, {"grad", pi / 200}, {"turn", 2 * pi}}};
    Scanner ahead = in;
    const auto number = ahead.number();
    const std::string_view unit = ahead.unit();
    for (const auto& [name, radians] : units) {
        if (number && sameWord(name, unit)) {
            in = ahead;
            return *number * radians;
        }
    }
    return std::nullopt;
}

std::optional<double> readFraction(Scanner& in)
{
    const auto number = in.number();
    if (!number || in.peek() != '%')
        return number;
    in.take();
    return *number / 100;
}

std::optional<double> parseNumber(std::string_view text) { return wholeValue(text, readNumber); }
std::optional<Length> parseLength(std::string_view text) { return wholeValue(text, readLength); }
std::optional<double> parseAngle(std::string_view text) { return wholeValue(text, readAngle); }
std::optional<double> parseFraction(std::string_view text) { return wholeValue(text, readFraction); }
std::vector<double> parseNumbers(std::string_view text) { return wholeList<double>(text, readNumber); }
std::vector<Length> parseLengths(std::string_view text) { return wholeList<Length>(text, readLength); }

std::optional<std::string_view> readUrl(Scanner& in)
{
    Scanner ahead = in;
    const auto call = ahead.call();
    if (!call || !sameWord(call->name, "url"))
        return std::nullopt;
    in = ahead;
    return trimmed(unquoted(call->arguments));
}

} // namespace spandrel::svg
