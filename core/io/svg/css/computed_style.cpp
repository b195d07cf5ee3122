#include "core/io/svg/css/computed_style.h"

#include "core/document/fonts.h"
#include "core/io/svg/css/properties.h"
#include "core/io/syntax/scanner.h"

namespace spandrel::io::svg::css {

ComputedStyle::ComputedStyle(const xml::Element& element, const ComputedStyle& parent) : InheritedStyle(parent)
{
    variables = Variables::of(element, parent.variables);
    // As a browser's own style sheet has it.
    overflows = !element.isAny({"svg", "symbol", "marker", "pattern", "image", "foreignObject"});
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
    for (syntax::Length* length : {&strokeWidth, &dashOffset})
        if (length->unit != syntax::Length::Unit::Pixels && !length->hasPercentages())
            *length = {pixels(*length, 0)};
    settleTextLengths(*this);
}

Color ComputedStyle::resolved(const ColorValue& value, float fade) const
{
    const Color plain = value.value_or(color);
    return plain.withAlpha(plain.alpha * fade);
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
    case Lh: return value * lineHeightAt(fontSize);
    case Rlh: return value * lineHeightAt(rootFontSize);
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
