#include "core/io/syntax/length.h"

#include "core/io/syntax/formula.h"

#include <array>
#include <numbers>

namespace spandrel::io::syntax {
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

std::optional<Length> readLengthFormula(Scanner& in)
{
    const std::string_view start = in.rest();
    bool isRelative = false;
    const auto value = readFormula(in, [&](Scanner& term) {
        const auto length = readLength(term);
        isRelative = isRelative || (length && length->unit != Length::Unit::Pixels);
        return length ? std::optional(length->value) : std::nullopt;
    });
    if (!value)
        return std::nullopt;
    return isRelative ? Length{0, Length::Unit::Formula, start.substr(0, start.size() - in.rest().size())}
                      : Length{*value};
}

std::optional<double> readDegrees(Scanner& in)
{
    static constexpr std::array<std::pair<std::string_view, double>, 5> units{
        {{"", 1}, {"deg", 1}, {"rad", 180 / std::numbers::pi}, {"grad", 0.9}, {"turn", 360}}};
    Scanner ahead = in;
    const auto number = ahead.number();
    if (!number)
        return readFormula(in, readDegrees);
    const std::string_view unit = ahead.unit();
    for (const auto& [name, degrees] : units) {
        if (sameWord(name, unit)) {
            in = ahead;
            return *number * degrees;
        }
    }
    return std::nullopt;
}

} // namespace

double Length::evaluated(const std::function<double(const Length&)>& pixelsOf) const
{
    Scanner in(formula);
    return readFormula(in, [&](Scanner& term) { return pixelsOf(readLength(term).value_or(Length{})); }).value_or(0);
}

std::optional<double> readNumber(Scanner& in)
{
    const auto number = in.number();
    return number ? number : readFormula(in, readNumber);
}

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
        return readLengthFormula(in);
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
    const auto degrees = readDegrees(in);
    return degrees ? std::optional(*degrees * (std::numbers::pi / 180)) : std::nullopt;
}

std::optional<double> readFraction(Scanner& in)
{
    const auto number = in.number();
    if (!number)
        return readFormula(in, readFraction);
    if (in.peek() != '%')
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

} // namespace spandrel::io::syntax
