#include "core/document/fonts.h"
#include "core/io/svg/css/computed_style.h"
#include "core/io/svg/messages.h"
#include "core/io/syntax/scanner.h"

namespace spandrel::io::svg::css {

Font InheritedTextStyle::font() const
{
    static constexpr std::size_t longestList = 512;
    Font result{.families = {}, .size = fontSize, .weight = fontWeight, .italic = italic};
    for (const std::string_view family : syntax::splitList(fontFamily.substr(0, longestList), ","))
        result.families.append(toQString(syntax::unquoted(family)).simplified());
    if (result.families.isEmpty())
        result.families = Font().families;
    return result;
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
