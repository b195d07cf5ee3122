#include "core/io/svg/css/text_values.h"

#include "core/document/names.h"
#include "core/io/syntax/scanner.h"

namespace spandrel::io::svg::css::values {

std::optional<double> fontSize(std::string_view text, const ComputedStyle& parent)
{
    static constexpr double step = 1.2;
    static constexpr double largest = 1e30;
    if (const auto stated = size(text))
        return std::clamp(parent.pixels(*stated, parent.fontSize), 0.0, largest);
    if (const auto larger = either(text, "larger", "smaller"))
        return *larger ? parent.fontSize * step : parent.fontSize / step;
    const auto index = keyword(text, spelled("xx-small", "x-small", "small", "medium", "large", "x-large", "xx-large"));
    return index ? std::optional(initialFontSize * std::pow(step, static_cast<double>(*index) - 3)) : std::nullopt;
}

std::optional<int> fontWeight(std::string_view text, const ComputedStyle& parent)
{
    if (const auto number = syntax::parseNumber(text); number && *number >= 1 && *number <= 1000)
        return std::clamp(static_cast<int>(*number), 100, 900);
    const int weight = parent.fontWeight;
    return choice<int>(text, {{"normal", 400},
                              {"bold", 700},
                              {"bolder", weight < 350   ? 400
                                         : weight < 550 ? 700
                                                        : 900},
                              {"lighter", weight < 550   ? 100
                                          : weight < 750 ? 400
                                                         : 700}});
}

std::optional<syntax::Length> letterSpacing(std::string_view text)
{
    return syntax::sameWord(text, "normal") ? syntax::Length{} : syntax::parseLength(text);
}

std::optional<syntax::Length> lineHeight(std::string_view text)
{
    if (const auto factor = syntax::parseNumber(text); factor && *factor >= 0)
        return syntax::Length::percent(*factor * 100);
    return syntax::sameWord(text, "normal") ? InheritedStyle().lineHeight : size(text);
}

std::optional<syntax::Length> baselineShift(std::string_view text)
{
    const auto named = choice<syntax::Length>(
        text, {{"baseline", {}}, {"sub", syntax::Length::percent(-20)}, {"super", syntax::Length::percent(40)}});
    return named ? named : syntax::parseLength(text);
}

std::optional<Baseline> baseline(std::string_view text)
{
    using enum Baseline;
    return choice<Baseline>(text, {{"alphabetic", Alphabetic},
                                   {"middle", Middle},
                                   {"central", Central},
                                   {"hanging", Hanging},
                                   {"mathematical", Mathematical},
                                   {"text-before-edge before-edge text-top", Top},
                                   {"text-after-edge after-edge text-bottom ideographic", Bottom}});
}

std::optional<TextAnchor> textAlign(std::string_view text)
{
    using enum TextAnchor;
    return choice<TextAnchor>(text, {{"start left justify", Start}, {"center", Middle}, {"end right", End}});
}

std::optional<Spacing> spacing(std::string_view text)
{
    return choice<Spacing>(
        text, {{"normal nowrap", Spacing::Collapse}, {"pre pre-wrap pre-line break-spaces", Spacing::KeepLines}});
}

std::optional<LetterCase> letterCase(std::string_view text)
{
    using enum LetterCase;
    return choice<LetterCase>(
        text, {{"none", AsWritten}, {"uppercase", Upper}, {"lowercase", Lower}, {"capitalize", Capitalized}});
}

std::optional<Decorations> decorations(std::string_view text)
{
    Decorations lines;
    for (const std::string_view word : syntax::splitList(text, " \t\n\r,")) {
        lines.underline = lines.underline || syntax::sameWord(word, "underline");
        lines.overline = lines.overline || syntax::sameWord(word, "overline");
        lines.strikeOut = lines.strikeOut || syntax::sameWord(word, "line-through");
    }
    return lines;
}

} // namespace spandrel::io::svg::css::values
