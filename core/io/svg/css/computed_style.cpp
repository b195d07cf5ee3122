#include "core/io/svg/css/computed_style.h"

#include "core/document/fonts.h"
#include "core/io/svg/css/properties.h"
#include "core/io/svg/messages.h"

namespace spandrel::io::svg::css {
namespace {

double lineHeightAt(const ComputedStyle& style, double fontSize)
{
    if (style.lineHeight.value > 0)
        return style.lineHeight.value * (style.lineHeight.isPercent() ? fontSize / 100 : 1);
    Font font = style.font();
    font.size = fontSize;
    const FontMeasures measures = measuresOf(font);
    return measures.ascent + measures.descent;
}

} // namespace

ComputedStyle::ComputedStyle(const xml::Element& element, const ComputedStyle& parent) : InheritedStyle(parent)
{
    for (const xml::Attribute& attribute : element.attributes) {
        if (attribute.name == xml::Name("xml:space"))
            spacing = attribute.value == "preserve" ? Spacing::KeepSpaces : Spacing::Collapse;
        declare(*this, attribute, true, parent);
    }
    for (const xml::Attribute& declaration : element.declarations)
        declare(*this, declaration, false, parent);
    if (element.parent == nullptr)
        rootFontSize = fontSize;
    // Children inherit the length, not the number of font sizes.
    for (syntax::Length* length : {&strokeWidth, &dashOffset, &letterSpacing, &wordSpacing, &lineHeight})
        if (length->unit != syntax::Length::Unit::Pixels && !length->hasPercentages())
            *length = {pixels(*length, 0)};
    if (lineHeight.unit == syntax::Length::Unit::Formula)
        lineHeight = {pixels(lineHeight, fontSize)};
}

Color ComputedStyle::resolved(const ColorValue& value, float fade) const
{
    const Color plain = value.value_or(color);
    return plain.withAlpha(plain.alpha * fade);
}

Font ComputedStyle::font() const
{
    static constexpr std::size_t longestList = 512;
    Font result{.families = {}, .size = fontSize, .weight = fontWeight, .italic = italic};
    for (const std::string_view family : syntax::splitList(fontFamily.substr(0, longestList), ","))
        result.families.append(toQString(syntax::unquoted(family)).simplified());
    if (result.families.isEmpty())
        result.families = Font().families;
    return result;
}

double ComputedStyle::pixels(const syntax::Length& length, double whole) const
{
    using enum syntax::Length::Unit;
    const double value = length.value;
    switch (length.unit) {
    case Pixels: break;
    case Percent: return value / 100 * whole;
    case Em: return value * fontSize;
    case Ex: return value * fontSize / 2;
    case Ch: return value * measuresOf(font()).zeroWidth;
    case Cap: return value * measuresOf(font()).capHeight;
    case Lh: return value * lineHeightAt(*this, fontSize);
    case Rlh: return value * lineHeightAt(*this, rootFontSize);
    case Rem: return value * rootFontSize;
    case Vw: return value / 100 * pageSize.x;
    case Vh: return value / 100 * pageSize.y;
    case Vmin: return value / 100 * std::min(pageSize.x, pageSize.y);
    case Vmax: return value / 100 * std::max(pageSize.x, pageSize.y);
    case Formula: return length.evaluated([&](const syntax::Length& term) { return pixels(term, whole); });
    }
    return value;
}

} // namespace spandrel::io::svg::css
