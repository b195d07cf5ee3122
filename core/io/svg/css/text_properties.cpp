#include "core/io/svg/css/text_properties.h"

#include "core/io/svg/css/text_values.h"
#include "core/io/syntax/scanner.h"

namespace spandrel::io::svg::css {
namespace {

using S = ComputedStyle;
using Flag = std::optional<bool>;

Flag isItalic(std::string_view v) { return values::either(v, "italic oblique", "normal"); }
Flag isSmallCaps(std::string_view v) { return values::either(v, "small-caps", "normal"); }
Flag isRightToLeft(std::string_view v) { return values::either(v, "rtl", "ltr"); }
Flag isVertical(std::string_view v)
{
    return values::either(v, "tb tb-rl vertical-rl vertical-lr", "lr lr-tb rl rl-tb horizontal-tb");
}

void copyFont(S& style, const S& from)
{
    style.fontFamily = from.fontFamily;
    style.fontSize = from.fontSize;
    style.fontWeight = from.fontWeight;
    style.italic = from.italic;
    style.smallCaps = from.smallCaps;
    style.lineHeight = from.lineHeight;
}

/// The shorthand: keywords, then `size[/line height] families`.
bool setFont(S& style, std::string_view text, const S& parent)
{
    S font;
    const auto takeWord = [&] {
        const std::string_view word = text.substr(0, syntax::findOutsideBrackets(text, " \t\n\r/"));
        text = syntax::trimmed(text.substr(std::max<std::size_t>(word.size(), text.empty() ? 0 : 1)));
        return word;
    };
    while (!text.empty()) {
        const std::string_view word = takeWord();
        if (const auto weight = values::fontWeight(word, parent); weight && !syntax::sameWord(word, "normal")) {
            font.fontWeight = *weight;
        } else if (const auto size = values::fontSize(word, parent)) {
            font.fontSize = *size;
            if (text.starts_with('/')) {
                takeWord();
                font.lineHeight = values::lineHeight(takeWord()).value_or(font.lineHeight);
            }
            font.fontFamily = text;
            if (!text.empty())
                copyFont(style, font);
            return !text.empty();
        }
        font.italic = font.italic || isItalic(word).value_or(false);
        font.smallCaps = font.smallCaps || isSmallCaps(word).value_or(false);
    }
    return false;
}

} // namespace

PropertyTable textProperties()
{
    return {
        entry("alignment-baseline", property<&S::baseline, values::baseline>()),
        entry("baseline-shift", property<&S::baselineShift, values::baselineShift>()),
        entry("direction", property<&S::rightToLeft, isRightToLeft>()),
        entry("dominant-baseline", property<&S::baseline, values::baseline>()),
        entry("font", Property{setFont, copyFont}.onlyInCss()),
        entry("font-family", property<&S::fontFamily, values::textOrNone>()),
        entry("font-size", property<&S::fontSize, values::fontSize>()),
        entry("font-style", property<&S::italic, isItalic>()),
        entry("font-variant", property<&S::smallCaps, isSmallCaps>()),
        entry("font-weight", property<&S::fontWeight, values::fontWeight>()),
        entry("inline-size", property<&S::inlineSize, values::size>().onlyInCss()),
        entry("letter-spacing", property<&S::letterSpacing, values::letterSpacing>()),
        entry("line-height", property<&S::lineHeight, values::lineHeight>().onlyInCss()),
        entry("shape-inside", property<&S::shapeInside, values::urlOrNone>().onlyInCss()),
        entry("text-align", property<&S::textAlign, values::textAlign>().onlyInCss()),
        entry("text-anchor", property<&S::textAnchor, spelledChoice<TextAnchor>>()),
        entry("text-decoration", property<&S::decorations, values::decorations>()),
        entry("text-decoration-line", property<&S::decorations, values::decorations>().onlyInCss()),
        entry("text-rendering", property<&S::smoothText, values::isSmooth>()),
        entry("text-transform", property<&S::letterCase, values::letterCase>().onlyInCss()),
        entry("white-space", property<&S::spacing, values::spacing>().onlyInCss()),
        entry("word-spacing", property<&S::wordSpacing, values::letterSpacing>()),
        entry("writing-mode", property<&S::vertical, isVertical>()),
    };
}

std::span<const LostProperty> lostTextProperties()
{
    static constexpr auto lost = std::to_array<LostProperty>({
        {"font-feature-settings"},
        {"font-kerning"},
        {"font-size-adjust"},
        {"font-stretch", "100"},
        {"font-variant-caps"},
        {"font-variant-east-asian"},
        {"font-variant-ligatures"},
        {"font-variant-numeric"},
        {"font-variant-position"},
        {"font-variation-settings"},
        {"glyph-orientation-horizontal"},
        {"glyph-orientation-vertical"},
        {"kerning"},
        {"text-decoration-style", "solid"},
        {"text-indent"},
        {"text-orientation", "mixed"},
        {"text-shadow"},
        {"unicode-bidi", "embed isolate"},
    });
    return lost;
}

} // namespace spandrel::io::svg::css
