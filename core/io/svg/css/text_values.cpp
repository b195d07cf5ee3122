#include "core/io/svg/css/text_values.h"

#include "core/document/names.h"
#include "core/io/syntax/scanner.h"

#include <numbers>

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
        return static_cast<int>(*number);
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

std::optional<BaselineShift> baselineShift(std::string_view text)
{
    if (const auto length = syntax::parseLength(text))
        return BaselineShift{*length};
    return choice<BaselineShift>(
        text,
        {{"baseline", {}}, {"sub", {{}, ScriptPosition::Subscript}}, {"super", {{}, ScriptPosition::Superscript}}});
}

std::optional<Baseline> baseline(std::string_view text)
{
    using enum Baseline;
    return choice<Baseline>(text, {{"alphabetic use-script reset-size", Alphabetic},
                                   {"ideographic", Ideographic},
                                   {"middle", Middle},
                                   {"central center", Central},
                                   {"hanging", Hanging},
                                   {"mathematical", Mathematical},
                                   {"text-before-edge before-edge text-top top", Top},
                                   {"text-after-edge after-edge text-bottom bottom", Bottom}});
}

std::optional<TextAlign> textAlign(std::string_view text)
{
    using enum TextAlign;
    return choice<TextAlign>(text, {{"start", Start},
                                    {"end", End},
                                    {"left", Left},
                                    {"right", Right},
                                    {"center", Centre},
                                    {"justify justify-all", Justify}});
}

std::optional<double> fontWidth(std::string_view text, const ComputedStyle& parent)
{
    static constexpr std::array widths{50.0, 62.5, 75.0, 87.5, 100.0, 112.5, 125.0, 150.0, 200.0};
    if (const auto stated = syntax::parseLength(text); stated && stated->isPercent() && stated->value >= 0)
        return std::clamp(stated->value, 1.0, 1000.0);
    if (const auto wider = either(text, "wider", "narrower"))
        return *wider ? *std::upper_bound(widths.begin(), widths.end() - 1, parent.fontWidth)
                      : *(std::lower_bound(widths.begin() + 1, widths.end(), parent.fontWidth) - 1);
    const auto index =
        keyword(text, spelled("ultra-condensed", "extra-condensed", "condensed", "semi-condensed", "normal",
                              "semi-expanded", "expanded", "extra-expanded", "ultra-expanded"));
    return index ? std::optional(widths.at(*index)) : std::nullopt;
}

std::optional<double> fontSizeAdjust(std::string_view text)
{
    return syntax::sameWord(text, "none") ? 0 : syntax::parseNumber(text);
}

std::optional<WritingMode> writingMode(std::string_view text)
{
    using enum WritingMode;
    return choice<WritingMode>(text, {{"lr lr-tb rl rl-tb horizontal-tb", Horizontal},
                                      {"tb tb-rl vertical-rl", VerticalRightToLeft},
                                      {"tb-lr vertical-lr", VerticalLeftToRight}});
}

std::optional<std::uint8_t> quarterTurns(std::string_view text)
{
    const auto angle = syntax::parseAngle(text);
    if (!angle || !std::isfinite(*angle))
        return std::nullopt;
    return static_cast<std::uint8_t>(std::lround(std::fmod(*angle / (std::numbers::pi / 2), 4) + 4) % 4);
}

std::optional<GlyphOrientation> verticalOrientation(std::string_view text)
{
    using enum GlyphOrientation;
    return choice<GlyphOrientation>(
        text, {{"auto mixed", Mixed}, {"0 0deg upright", Upright}, {"90 90deg sideways", Sideways}});
}

std::optional<Bidi> bidi(std::string_view text)
{
    using enum Bidi;
    return choice<Bidi>(text, {{"normal", Normal},
                               {"embed", Embed},
                               {"isolate", Isolate},
                               {"bidi-override isolate-override", Override},
                               {"plaintext", PlainText}});
}

std::optional<std::string_view> textOrNormal(std::string_view text)
{
    return syntax::sameWord(text, "normal") || syntax::sameWord(text, "auto") ? std::string_view() : text;
}

std::optional<Spacing> spacing(std::string_view text)
{
    using enum Spacing;
    return choice<Spacing>(text, {{"normal", Collapse},
                                  {"nowrap", CollapseUnwrapped},
                                  {"pre-line", KeepLines},
                                  {"pre-wrap break-spaces", KeepAll},
                                  {"pre", KeepAllUnwrapped}});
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
