#include "core/io/svg/css/properties.h"

#include "core/document/names.h"
#include "core/io/svg/css/lost_properties.h"
#include "core/io/svg/css/property_values.h"
#include "core/io/syntax/css_color.h"

namespace spandrel::io::svg::css {
namespace {

using S = ComputedStyle;

struct Property {
    /// False if the value is wrong.
    bool (*set)(S& style, std::string_view value, const S& parent);
    void (*copy)(S& style, const S& from);
    bool isInherited = true;
    /// False if it counts only in CSS.
    bool isAttribute = true;

    constexpr Property onlyInCss() const { return {set, copy, isInherited, false}; }
};

/// A property that sets one member, from `Parse(value)` or `Parse(value, parent)`.
template <auto Member, auto Parse> constexpr Property property()
{
    return {[](S& style, std::string_view text, [[maybe_unused]] const S& parent) {
                const auto value = [&] {
                    if constexpr (std::is_invocable_v<decltype(Parse), std::string_view>)
                        return Parse(text);
                    else
                        return Parse(text, parent);
                }();
                if (value)
                    style.*Member = *value;
                return value.has_value();
            },
            [](S& style, const S& from) { style.*Member = from.*Member; },
            std::is_invocable_v<decltype(Member), InheritedStyle>};
}

template <typename Enum> std::optional<Enum> spelledChoice(std::string_view text)
{
    const auto index = values::keyword(text, spellings<Enum>);
    return index ? std::optional(static_cast<Enum>(*index)) : std::nullopt;
}

using Flag = std::optional<bool>;
Flag isDisplayed(std::string_view v) { return !syntax::sameWord(v, "none"); }
Flag isVisible(std::string_view v) { return values::either(v, "visible", "hidden collapse"); }
Flag isIsolated(std::string_view v) { return values::either(v, "isolate", "auto"); }
Flag isOverflowing(std::string_view v) { return values::either(v, "visible auto", "hidden scroll clip"); }
Flag isAlphaMask(std::string_view v) { return values::either(v, "alpha", "luminance"); }
Flag isNonScaling(std::string_view v) { return values::either(v, "non-scaling-stroke", "none"); }
Flag isItalic(std::string_view v) { return values::either(v, "italic oblique", "normal"); }
Flag isSmallCaps(std::string_view v) { return values::either(v, "small-caps", "normal"); }
Flag isRightToLeft(std::string_view v) { return values::either(v, "rtl", "ltr"); }
Flag isVertical(std::string_view v)
{
    return values::either(v, "tb tb-rl vertical-rl vertical-lr", "lr lr-tb rl rl-tb horizontal-tb");
}
Flag isSmoothShape(std::string_view v)
{
    return values::either(v, "auto geometricPrecision optimizeLegibility", "crispEdges optimizeSpeed");
}
Flag isSmoothImage(std::string_view v)
{
    return values::either(v, "auto optimizeQuality smooth high-quality", "optimizeSpeed pixelated crisp-edges");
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

const Property* propertyNamed(xml::Name name)
{
    const auto entry = [](xml::Name key, Property value) { return std::pair(key.hash, value); };
    static const std::unordered_map<std::uint64_t, Property> properties{
        entry("alignment-baseline", property<&S::baseline, values::baseline>()),
        entry("background", property<&S::background, values::colorOrCurrent>().onlyInCss()),
        entry("background-color", property<&S::background, values::colorOrCurrent>().onlyInCss()),
        entry("baseline-shift", property<&S::baselineShift, values::baselineShift>()),
        entry("clip", property<&S::clip, values::textOrNone>()),
        entry("clip-path", property<&S::clipPath, values::textOrNone>()),
        entry("clip-rule", property<&S::clipRule, spelledChoice<FillRule>>()),
        entry("color", property<&S::color, ownColor>()),
        entry("color-interpolation", property<&S::mixingSpace, values::colorSpace>()),
        entry("color-interpolation-filters", property<&S::filterSpace, values::colorSpace>()),
        entry("direction", property<&S::rightToLeft, isRightToLeft>()),
        entry("display", property<&S::displayed, isDisplayed>()),
        entry("dominant-baseline", property<&S::baseline, values::baseline>()),
        entry("fill", property<&S::fill, values::paint>()),
        entry("fill-opacity", property<&S::fillOpacity, values::opacity>()),
        entry("fill-rule", property<&S::fillRule, spelledChoice<FillRule>>()),
        entry("filter", property<&S::filter, values::textOrNone>()),
        entry("flood-color", property<&S::floodColor, values::colorOrCurrent>()),
        entry("flood-opacity", property<&S::floodOpacity, values::opacity>()),
        entry("font", Property{setFont, copyFont}.onlyInCss()),
        entry("font-family", property<&S::fontFamily, values::textOrNone>()),
        entry("font-size", property<&S::fontSize, values::fontSize>()),
        entry("font-style", property<&S::italic, isItalic>()),
        entry("font-variant", property<&S::smallCaps, isSmallCaps>()),
        entry("font-weight", property<&S::fontWeight, values::fontWeight>()),
        entry("image-rendering", property<&S::smoothImages, isSmoothImage>()),
        entry("inline-size", property<&S::inlineSize, values::size>().onlyInCss()),
        entry("isolation", property<&S::isolated, isIsolated>().onlyInCss()),
        entry("letter-spacing", property<&S::letterSpacing, values::letterSpacing>()),
        entry("line-height", property<&S::lineHeight, values::lineHeight>().onlyInCss()),
        entry("marker", Property{setMarkers, copyMarkers}.onlyInCss()),
        entry("marker-end", property<&S::markerEnd, values::urlOrNone>()),
        entry("marker-mid", property<&S::markerMid, values::urlOrNone>()),
        entry("marker-start", property<&S::markerStart, values::urlOrNone>()),
        entry("mask", property<&S::mask, values::urlOrNone>()),
        entry("mask-image", property<&S::mask, values::urlOrNone>().onlyInCss()),
        entry("mask-type", property<&S::alphaMask, isAlphaMask>()),
        entry("mix-blend-mode", property<&S::blend, spelledChoice<BlendMode>>().onlyInCss()),
        entry("opacity", property<&S::opacity, values::opacity>()),
        entry("overflow", property<&S::overflows, isOverflowing>()),
        entry("paint-order", property<&S::paintOrder, values::paintOrder>()),
        entry("shape-inside", property<&S::shapeInside, values::urlOrNone>().onlyInCss()),
        entry("shape-rendering", property<&S::smoothShapes, isSmoothShape>()),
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
        entry("text-align", property<&S::textAlign, values::textAlign>().onlyInCss()),
        entry("text-anchor", property<&S::textAnchor, spelledChoice<TextAnchor>>()),
        entry("text-decoration", property<&S::decorations, values::decorations>()),
        entry("text-decoration-line", property<&S::decorations, values::decorations>().onlyInCss()),
        entry("text-rendering", property<&S::smoothText, isSmoothShape>()),
        entry("text-transform", property<&S::letterCase, values::letterCase>().onlyInCss()),
        entry("transform", property<&S::transform, values::textOrNone>()),
        entry("transform-box", property<&S::transformBox, values::referenceBox>()),
        entry("transform-origin", property<&S::transformOrigin, values::textOrNone>()),
        entry("vector-effect", property<&S::nonScalingStroke, isNonScaling>()),
        entry("visibility", property<&S::visible, isVisible>()),
        entry("white-space", property<&S::spacing, values::spacing>().onlyInCss()),
        entry("word-spacing", property<&S::wordSpacing, values::letterSpacing>()),
        entry("writing-mode", property<&S::vertical, isVertical>()),
    };
    const auto found = properties.find(name.hash);
    return found == properties.end() ? nullptr : &found->second;
}

} // namespace

void declare(ComputedStyle& style, const xml::Attribute& declaration, bool isAttribute, const ComputedStyle& parent)
{
    const Property* known = propertyNamed(declaration.name);
    const std::string_view value = syntax::trimmed(declaration.value);
    if (known == nullptr)
        noteLostProperty(style, {declaration.name, value}, isAttribute);
    if (known == nullptr || value.empty() || (isAttribute && !known->isAttribute))
        return;
    const bool unset = syntax::sameWord(value, "unset") || syntax::sameWord(value, "revert");
    if (syntax::sameWord(value, "inherit") || (unset && known->isInherited))
        known->copy(style, parent);
    else if (unset || syntax::sameWord(value, "initial"))
        known->copy(style, S());
    else if (!known->set(style, value, parent) && value.ends_with(')'))
        style.lostValue = value;
}

} // namespace spandrel::io::svg::css
