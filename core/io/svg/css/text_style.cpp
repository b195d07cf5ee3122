#include "core/document/fonts.h"
#include "core/io/svg/css/computed_style.h"
#include "core/io/svg/css/text_features.h"
#include "core/io/svg/messages.h"
#include "core/io/syntax/scanner.h"

namespace spandrel::io::svg::css {

Font InheritedTextStyle::font() const
{
    static constexpr std::size_t longestList = 512;
    Font result{.families = {}, .size = fontSize, .weight = fontWeight, .italic = italic, .width = fontWidth};
    for (const std::string_view family : syntax::splitList(fontFamily.substr(0, longestList), ","))
        result.families.append(toQString(syntax::unquoted(family)).simplified());
    if (result.families.isEmpty())
        result.families = Font().families;
    for (const std::string_view keywords :
         {variantCaps, variantLigatures, variantNumeric, variantPosition, variantEastAsian})
        addVariantFeatures(result.features, keywords);
    if (!kerns || !kerning.empty())
        changeSetting(result.features, QStringLiteral("kern"), 0);
    addFontSettings(result.features, featureSettings);
    addFontSettings(result.axes, variationSettings);
    // An axis that only makes the weight exact is that weight.
    if (const double exact = settingOf(result.axes, QStringLiteral("wght")).value_or(0);
        exact >= 1 && exact <= 1000 && exact == std::round(exact) &&
        roundedWeight(static_cast<int>(exact)) == fontWeight) {
        result.weight = static_cast<int>(exact);
        changeSetting(result.axes, QStringLiteral("wght"), std::nullopt);
    }
    result = withFaceNamesResolved(std::move(result));
    if (const double xHeight = fontSizeAdjust > 0 ? typefaceOf(result)->measures().xHeight : 0; xHeight > 0)
        result.size *= fontSizeAdjust / xHeight;
    return result;
}

bool InheritedTextStyle::collapsesSpaces() const
{
    return spacing == Spacing::Collapse || spacing == Spacing::CollapseUnwrapped || spacing == Spacing::KeepLines;
}

bool InheritedTextStyle::settleSpace(char32_t& code, char32_t previous) const
{
    const bool keepsLines =
        spacing == Spacing::KeepLines || spacing == Spacing::KeepAll || spacing == Spacing::KeepAllUnwrapped;
    if (code == U'\t' || code == U'\r' || (code == U'\n' && !keepsLines))
        code = U' ';
    return code != U' ' || !collapsesSpaces() || (previous != U' ' && previous != U'\n');
}

double InheritedTextStyle::lineHeightAt(double size) const
{
    if (lineHeight.value > 0)
        return lineHeight.value * (lineHeight.isPercent() ? size / 100 : 1);
    Font sized = font();
    sized.size = size;
    const FontMeasures measures = measuresOf(sized);
    return measures.ascent + measures.descent;
}

void settleTextLengths(ComputedStyle& style)
{
    for (syntax::Length* length : {&style.letterSpacing, &style.wordSpacing, &style.lineHeight})
        if (length->unit != syntax::Length::Unit::Pixels && !length->hasPercentages())
            *length = {style.pixels(*length, 0)};
    if (style.lineHeight.unit == syntax::Length::Unit::Formula)
        style.lineHeight = {style.pixels(style.lineHeight, style.fontSize)};
}

} // namespace spandrel::io::svg::css
