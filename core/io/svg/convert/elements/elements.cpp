#include "core/io/svg/convert/elements/elements.h"

#include "core/io/svg/convert/elements/conic_backgrounds.h"
#include "core/io/svg/convert/elements/identity.h"
#include "core/io/svg/convert/elements/text/labels.h"
#include "core/io/svg/convert/elements/text/text.h"
#include "core/io/svg/convert/filters/filters.h"
#include "core/io/svg/convert/resources/resources.h"
#include "core/io/svg/css/lost_properties.h"

namespace spandrel::io::svg::convert::elements {
namespace {

void warnOfDropped(const xml::Element& element, const Scope& scope)
{
    // These draw nothing where they stand, or have had their warning.
    if (!element.isSvg || element.text.starts_with("animate") ||
        element.isAny({"defs",       "title",         "desc",     "metadata", "style",          "script",
                       "set",        "symbol",        "marker",   "pattern",  "linearGradient", "radialGradient",
                       "solidColor", "solidcolor",    "clipPath", "mask",     "filter",         "view",
                       "cursor",     "color-profile", "font"}))
        return;
    scope.warn(SvgReader::tr("<%1> is not supported, and was left out.").arg(excerpt(element.text)));
}

/// A label asks for HTML in its conditions, and we have as much of that as it needs.
bool isWanted(const xml::Element& graphic)
{
    return graphic.is("foreignObject") ? isInUsersLanguage(graphic) : passesConditions(graphic);
}

[[gnu::noinline]] MaybeBuilt convertGroup(const xml::Element& element, const Scope& scope)
{
    if (lendsConicFill(element, scope))
        return std::nullopt;
    return convertChildren(element, scope);
}

[[gnu::noinline]] MaybeBuilt convertSwitch(const xml::Element& element, const Scope& scope)
{
    const xml::Element* chosen = choiceOf(element, scope);
    MaybeBuilt built = chosen != nullptr ? convertElement(*chosen, scope) : std::nullopt;
    // Round a text of ours it stands for the text itself, and only adds outlines for other viewers.
    if (built && element["spandrel:role"] != "text")
        wrapInGroup(*built, scope);
    return built;
}

MaybeBuilt convertContent(const xml::Element& element, const Scope& scope, const xml::Element* use)
{
    if (isShape(element))
        return convertShape(element, scope);
    if (element.is("use"))
        return convertUse(element, scope);
    if (element.isAny({"text", "flowRoot"}))
        return text::convertText(element, scope);
    if (scope.inClip)
        return std::nullopt;
    if (element.is("foreignObject"))
        return isConicBackground(element) ? convertConicBackground(element, scope) : text::convertLabel(element, scope);
    if (element.isAny({"svg", "symbol"}))
        return convertViewport(element, scope, use);
    if (element.is("image"))
        return convertImage(element, scope);
    if (element.is("switch"))
        return convertSwitch(element, scope);
    return convertGroup(element, scope);
}

/// This and the others marked alike hold whole nodes, which must stay out of the frames that recurse.
[[gnu::noinline]] void finishElement(Built& built, Transform transform, const xml::Element& element, const Scope& scope)
{
    if (scope.style->transformBox != css::ReferenceBox::View)
        transform = transformOf(scope, built.node.transform.mapBounds(built.box));
    if (!transform.isIdentity())
        built.node.transform = transform * built.node.transform;
    if (hasEffects(*scope.style))
        applyEffects(built, element, scope);
    applyIdentity(built.node, element, scope);
    if (!scope.style->displayed)
        built.box = {};
}

struct Children {
    std::vector<NodePtr> nodes;
    Rect box;

    [[gnu::noinline]] void add(Built& built, const Transform& placement, const Scope& scope)
    {
        if (!placement.isIdentity())
            built.node.transform = placement * built.node.transform;
        if (scope.wantsBox)
            box = box.united(built.node.transform.mapBounds(built.box));
        if (NodePtr node = frozen(std::move(built.node), scope))
            nodes.push_back(std::move(node));
    }
    [[gnu::noinline]] Built group() const { return {{.content = Group{NodeList(nodes)}}, box}; }
};

} // namespace

const ContentConverters contentConverters{
    [](const xml::Element& element, const Scope& scope) { return convertChildren(element, scope); }, &convertUse,
    &convertImage};

bool isGraphic(const xml::Element& element)
{
    return isShape(element) || element.isAny({"g", "use", "text", "image", "svg", "a", "switch", "flowRoot"}) ||
           (element.is("foreignObject") && (isConicBackground(element) || text::isPlainLabel(element)));
}

const xml::Element* choiceOf(const xml::Element& element, const Scope& scope)
{
    // Of the translations that come before the first choice for everyone, the closest wins.
    const xml::Element* best = nullptr;
    std::optional<qsizetype> bestRank;
    for (const xml::Element& child : element) {
        if (isGraphic(child) && isWanted(child)) {
            const auto rank = languageRank(child);
            if (!rank)
                return best != nullptr ? best : &child;
            if (!bestRank || *rank < *bestRank) {
                best = &child;
                bestRank = rank;
            }
        } else if (child.is("foreignObject") && passesConditions(child) && best == nullptr) {
            warnOfDropped(child, scope);
        }
    }
    return best;
}

void applyEffects(Built& built, const xml::Element& element, const Scope& scope)
{
    const css::ComputedStyle& style = *scope.style;
    if (!style.clipPath.empty())
        resources::applyClipPath(built.node, built.box, element, scope);
    if (scope.inClip)
        return;
    built.node.opacity = style.opacity;
    built.node.blend = style.blend;
    built.node.isolated = style.isolated;
    if (!style.filter.empty())
        filters::applyFilter(built.node, built.box, element, scope);
    if (!style.mask.empty())
        resources::applyMask(built.node, built.box, element, scope);
}

MaybeBuilt convertElement(const xml::Element& element, const Scope& parent, const xml::Element* use)
{
    if (!isGraphic(element) && !(use != nullptr && element.is("symbol"))) {
        warnOfDropped(element, parent);
        return std::nullopt;
    }
    const Reading::Visit visit(parent.reading, element, !isShape(element) && !element.is("text"));
    if (!isWanted(element))
        return std::nullopt;
    // On the heap, because this frame is on the stack once for each level of nesting.
    const auto ownStyle = std::make_unique<const css::ComputedStyle>(element, *parent.style);
    const css::ComputedStyle& style = *ownStyle;
    // What is hidden stays in the drawing, to be shown again, but its copies are of no use to anyone.
    if (!style.displayed && parent.isCopy)
        return std::nullopt;
    // `inherit` can repeat these without the element holding them.
    parent.reading.spend({.bytes = style.transform.size() + style.transformOrigin.size() + style.clipPath.size() +
                                   style.clip.size() + style.filter.size() + style.translate.size() +
                                   style.rotate.size() + style.scale.size()});
    css::warnOfLostStyle(style, false, parent.reading.warnings);
    Scope scope = parent;
    scope.style = &style;
    scope.wantsBox = parent.wantsBox || style.transformBox != css::ReferenceBox::View || hasEffects(style);
    const Transform transform = element.is("symbol") ? Transform{} : transformOf(scope);
    if (!transform.isIdentity())
        scope.toPage = parent.toPage * transform;

    MaybeBuilt built = convertContent(element, scope, use);
    if (built)
        finishElement(*built, transform, element, scope);
    return built;
}

Built convertChildren(const xml::Element& element, const Scope& scope, const Transform& placement)
{
    Children children;
    for (const xml::Element& child : element)
        if (MaybeBuilt built = convertElement(child, scope))
            children.add(*built, placement, scope);
    return children.group();
}

} // namespace spandrel::io::svg::convert::elements
