#include "core/io/svg/css/properties.h"

#include "core/io/svg/css/lost_properties.h"
#include "core/io/svg/css/text_properties.h"
#include "core/io/syntax/css_color.h"
#include "core/io/syntax/transform_list.h"

namespace spandrel::io::svg::css {
namespace {

using S = ComputedStyle;

const S initialStyle;

using Flag = std::optional<bool>;
Flag isDisplayed(std::string_view v)
{
    const bool isFamily =
        v.starts_with("inline") || v.starts_with("table") || v.starts_with("ruby") || v.starts_with("-webkit-");
    return isFamily ? true
                    : values::either(
                          v, "block inline list-item run-in compact marker flex grid flow flow-root contents", "none");
}
Flag isVisible(std::string_view v) { return values::either(v, "visible", "hidden collapse"); }
Flag isIsolated(std::string_view v) { return values::either(v, "isolate", "auto"); }
Flag isOverflowing(std::string_view v) { return values::either(v, "visible auto", "hidden scroll clip"); }
Flag isAlphaMask(std::string_view v) { return values::either(v, "alpha", "luminance"); }
Flag isNonScaling(std::string_view v) { return values::either(v, "non-scaling-stroke", "none"); }
Flag isSmoothImage(std::string_view v)
{
    return values::either(v, "auto optimizeQuality smooth high-quality", "optimizeSpeed pixelated crisp-edges");
}

std::optional<Flag> maskMode(std::string_view text)
{
    return values::choice<Flag>(text, {{"alpha", true}, {"luminance", false}, {"match-source", std::nullopt}});
}

std::optional<Color> ownColor(std::string_view text, const S& parent)
{
    return syntax::sameWord(text, "currentColor") ? parent.color : syntax::parseColor(text);
}

void copyMarkers(S& style, const S& from)
{
    style.markerStart = from.markerStart;
    style.markerMid = from.markerMid;
    style.markerEnd = from.markerEnd;
}

bool setMarkers(S& style, std::string_view text, const S& /*parent*/)
{
    const auto url = values::urlOrNone(text);
    if (url)
        style.markerStart = style.markerMid = style.markerEnd = *url;
    return url.has_value();
}

PropertyTable allProperties()
{
    PropertyTable properties{
        entry("background", property<&S::background, values::colorOrCurrent>().onlyInCss()),
        entry("background-color", property<&S::background, values::colorOrCurrent>().onlyInCss()),
        entry("clip", property<&S::clip, values::functionsOrNone>()),
        entry("clip-path", property<&S::clipPath, values::clipPath>()),
        entry("clip-rule", property<&S::clipRule, spelledChoice<FillRule>>()),
        entry("color", property<&S::color, ownColor>()),
        entry("color-interpolation", property<&S::mixingSpace, values::colorSpace>()),
        entry("color-interpolation-filters", property<&S::filterSpace, values::colorSpace>()),
        entry("display", property<&S::displayed, isDisplayed>()),
        entry("fill", property<&S::fill, values::paint>()),
        entry("fill-opacity", property<&S::fillOpacity, values::opacity>()),
        entry("fill-rule", property<&S::fillRule, spelledChoice<FillRule>>()),
        entry("filter", property<&S::filter, values::functionsOrNone>()),
        entry("flood-color", property<&S::floodColor, values::colorOrCurrent>()),
        entry("flood-opacity", property<&S::floodOpacity, values::opacity>()),
        entry("image-rendering", property<&S::smoothImages, isSmoothImage>()),
        entry("isolation", property<&S::isolated, isIsolated>().onlyInCss()),
        entry("lighting-color", property<&S::lightingColor, values::colorOrCurrent>()),
        entry("marker", Property{setMarkers, copyMarkers}.onlyInCss()),
        entry("marker-end", property<&S::markerEnd, values::urlOrNone>()),
        entry("marker-mid", property<&S::markerMid, values::urlOrNone>()),
        entry("marker-start", property<&S::markerStart, values::urlOrNone>()),
        entry("mask", property<&S::mask, values::urlOrNone>()),
        entry("mask-image", property<&S::mask, values::urlOrNone>().onlyInCss()),
        entry("mask-mode", property<&S::masksByAlpha, maskMode>().onlyInCss()),
        entry("mask-type", property<&S::alphaMask, isAlphaMask>()),
        entry("mix-blend-mode", property<&S::blend, spelledChoice<BlendMode>>().onlyInCss().withOtherKeywords()),
        entry("opacity", property<&S::opacity, values::opacity>()),
        entry("overflow", property<&S::overflows, isOverflowing>()),
        entry("paint-order", property<&S::paintOrder, values::paintOrder>()),
        entry("rotate", property<&S::rotate, values::rotation>().onlyInCss().withOtherKeywords()),
        entry("scale", property<&S::scale, values::scaling>().onlyInCss()),
        entry("shape-rendering", property<&S::smoothShapes, values::isSmooth>()),
        entry("stop-color", property<&S::stopColor, values::colorOrCurrent>()),
        entry("stop-opacity", property<&S::stopOpacity, values::opacity>()),
        entry("stroke", property<&S::stroke, values::paint>()),
        entry("stroke-dasharray", property<&S::dashArray, values::dashArray>()),
        entry("stroke-dashoffset", property<&S::dashOffset, syntax::parseLength>()),
        entry("stroke-linecap", property<&S::lineCap, spelledChoice<LineCap>>()),
        entry("stroke-linejoin", property<&S::lineJoin, values::lineJoin>()),
        entry("stroke-miterlimit", property<&S::miterLimit, values::miterLimit>()),
        entry("stroke-opacity", property<&S::strokeOpacity, values::opacity>()),
        entry("stroke-width", property<&S::strokeWidth, values::size>()),
        entry("transform", property<&S::transform, values::textOrNone>().inCssOnlyIf(syntax::isCssTransformList)),
        entry("transform-box", property<&S::transformBox, values::referenceBox>()),
        entry("transform-origin", property<&S::transformOrigin, values::transformOrigin>()),
        entry("translate", property<&S::translate, values::translation>().onlyInCss()),
        entry("vector-effect", property<&S::nonScalingStroke, isNonScaling>().withOtherKeywords()),
        entry("visibility", property<&S::visible, isVisible>()),
    };
    properties.merge(textProperties());
    return properties;
}

const Property* propertyNamed(xml::Name name)
{
    static const PropertyTable properties = allProperties();
    const auto found = properties.find(name.hash);
    return found == properties.end() ? nullptr : &found->second;
}

bool trySetting(const Property& property, S& style, std::string_view value, bool isAttribute, const S& parent)
{
    return !value.empty() && (isAttribute || property.isRightInCss == nullptr || property.isRightInCss(value)) &&
           property.set(style, value, parent);
}

} // namespace

void declare(ComputedStyle& style, const xml::Attribute& declaration, bool isAttribute, const ComputedStyle& parent)
{
    const Property* known = propertyNamed(declaration.name);
    const std::string_view written = syntax::trimmed(declaration.value);
    if (known == nullptr)
        noteLostProperty(style, {declaration.name, written}, isAttribute);
    if (known == nullptr || written.empty() || (isAttribute && !known->isAttribute))
        return;
    const std::string_view value = style.expanded(written);
    const auto unset = [&] { known->copy(style, known->isInherited ? parent : initialStyle); };
    if (syntax::sameWord(value, "inherit")) {
        known->copy(style, parent);
    } else if (syntax::sameWord(value, "initial")) {
        known->copy(style, initialStyle);
    } else if (syntax::sameWord(value, "unset") || syntax::sameWord(value, "revert")) {
        unset();
    } else if (!trySetting(*known, style, value, isAttribute, parent)) {
        if (value.ends_with(')') || known->hasOtherKeywords)
            style.lostValue = value;
        // A browser finds this fault only after the cascade, when the weaker declarations are gone.
        if (usesVariables(written))
            unset();
    }
}

bool isSupported(xml::Name property, std::string_view value)
{
    const Property* known = propertyNamed(property);
    ComputedStyle style;
    return known != nullptr && !value.empty() &&
           (usesVariables(value) || trySetting(*known, style, value, false, initialStyle));
}

} // namespace spandrel::io::svg::css
