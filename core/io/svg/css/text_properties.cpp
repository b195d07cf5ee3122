#include "core/io/svg/css/text_properties.h"

#include "core/io/svg/css/text_values.h"
#include "core/io/syntax/scanner.h"

namespace spandrel::io::svg::css {
namespace {

using S = ComputedStyle;
using Flag = std::optional<bool>;

Flag isItalic(std::string_view v) { return values::either(v, "italic oblique", "normal"); }
Flag isRightToLeft(std::string_view v) { return values::either(v, "rtl", "ltr"); }
Flag isKerned(std::string_view v) { return values::either(v, "auto normal", "none"); }

void copyWritingMode(S& style, const S& from)
{
    style.writingMode = from.writingMode;
    style.hasOldWritingMode = from.hasOldWritingMode;
}

bool setWritingMode(S& style, std::string_view text, const S& /*parent*/)
{
    const auto mode = values::writingMode(text);
    style.writingMode = mode.value_or(style.writingMode);
    style.hasOldWritingMode = mode ? syntax::sameWord(text.substr(0, 2), "tb") : style.hasOldWritingMode;
    return mode.has_value();
}

void copyVariant(S& style, const S& from)
{
    style.variantCaps = from.variantCaps;
    style.variantLigatures = from.variantLigatures;
    style.variantNumeric = from.variantNumeric;
    style.variantPosition = from.variantPosition;
    style.variantEastAsian = from.variantEastAsian;
}

/// No two longhands share a keyword, so one of them can hold all of the shorthand's.
bool setVariant(S& style, std::string_view text, const S& /*parent*/)
{
    copyVariant(style, S());
    style.variantCaps = text;
    return true;
}

void copyFont(S& style, const S& from)
{
    style.fontFamily = from.fontFamily;
    style.fontSize = from.fontSize;
    style.fontWeight = from.fontWeight;
    style.italic = from.italic;
    style.fontWidth = from.fontWidth;
    style.kerns = from.kerns;
    copyVariant(style, from);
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
        font.variantCaps = syntax::sameWord(word, "small-caps") ? word : font.variantCaps;
        if (!syntax::sameWord(word, "normal"))
            font.fontWidth = values::fontWidth(word, parent).value_or(font.fontWidth);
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
        entry("font-feature-settings", property<&S::featureSettings, values::textOrNormal>()),
        entry("font-kerning", property<&S::kerns, isKerned>().onlyInCss()),
        entry("font-size", property<&S::fontSize, values::fontSize>()),
        entry("font-size-adjust", property<&S::fontSizeAdjust, values::fontSizeAdjust>()),
        entry("font-stretch", property<&S::fontWidth, values::fontWidth>()),
        entry("font-style", property<&S::italic, isItalic>()),
        entry("font-variant", Property{setVariant, copyVariant}),
        entry("font-variant-caps", property<&S::variantCaps, values::textOrNormal>()),
        entry("font-variant-east-asian", property<&S::variantEastAsian, values::textOrNormal>()),
        entry("font-variant-ligatures", property<&S::variantLigatures, values::textOrNormal>()),
        entry("font-variant-numeric", property<&S::variantNumeric, values::textOrNormal>()),
        entry("font-variant-position", property<&S::variantPosition, values::textOrNormal>()),
        entry("font-variation-settings", property<&S::variationSettings, values::textOrNormal>()),
        entry("font-weight", property<&S::fontWeight, values::fontWeight>()),
        entry("font-width", property<&S::fontWidth, values::fontWidth>()),
        entry("glyph-orientation-horizontal", property<&S::quarterTurns, values::quarterTurns>()),
        entry("glyph-orientation-vertical", property<&S::orientation, values::verticalOrientation>()),
        entry("inline-size", property<&S::inlineSize, values::size>().onlyInCss()),
        entry("kerning", property<&S::kerning, values::textOrNormal>()),
        entry("letter-spacing", property<&S::letterSpacing, values::letterSpacing>()),
        entry("line-height", property<&S::lineHeight, values::lineHeight>().onlyInCss()),
        entry("shape-inside", property<&S::shapeInside, values::textOrNone>().onlyInCss()),
        entry("shape-padding", property<&S::shapePadding, values::size>().onlyInCss()),
        entry("text-align", property<&S::textAlign, values::textAlign>().onlyInCss()),
        entry("text-anchor", property<&S::textAnchor, spelledChoice<TextAnchor>>()),
        entry("text-decoration", property<&S::decorations, values::decorations>()),
        entry("text-decoration-line", property<&S::decorations, values::decorations>().onlyInCss()),
        entry("text-orientation", property<&S::orientation, values::verticalOrientation>()),
        entry("text-rendering", property<&S::smoothText, values::isSmooth>()),
        entry("text-transform", property<&S::letterCase, values::letterCase>().onlyInCss()),
        entry("unicode-bidi", property<&S::bidi, values::bidi>()),
        entry("white-space", property<&S::spacing, values::spacing>().onlyInCss()),
        entry("word-spacing", property<&S::wordSpacing, values::letterSpacing>()),
        entry("writing-mode", Property{setWritingMode, copyWritingMode}),
    };
}

std::span<const LostProperty> lostTextProperties()
{
    static constexpr auto lost = std::to_array<LostProperty>({
        {"shape-subtract"},
        {"text-decoration-style", "solid"},
        {"text-indent"},
        {"text-shadow"},
    });
    return lost;
}

} // namespace spandrel::io::svg::css
