#include "core/io/svg/convert/elements.h"
#include "core/io/svg/convert/resources.h"
#include "core/io/svg/css/property_values.h"

namespace spandrel::svg {
namespace {

/// The one child of a group, or else the group.
NodePtr withoutNeedlessGroup(Node group, const Scope& scope)
{
    const NodeList& children = group.group()->children;
    return children.size() == 1 ? children[0] : frozen(std::move(group), scope);
}

/// Null stands for content that shows nothing.
NodePtr placed(const NodePtr& content, const Transform& placement, const Scope& scope)
{
    if (content && placement.isIdentity())
        return content;
    const NodePtr moved =
        content ? frozen({.content = Group{NodeList{content}}, .transform = placement}, scope) : nullptr;
    return moved ? moved : makeGroup({});
}

void applyClipElement(Node& node, const Rect& box, const Element& clip, const Scope& scope)
{
    if (scope.reading.isLoop(clip))
        return;
    const Reading::Visit visit(scope.reading, clip);
    Scope inner = scope.inside(clip);
    inner.inClip = true;
    const bool fitsBox = clip["clipPathUnits"] == "objectBoundingBox";
    if (fitsBox && !hasArea(box)) {
        node.clips.push_back({makeGroup({})});
        return;
    }
    const NodePtr region = scope.reading.shared(
        clip, scope.viewport, true, [&] { return withoutNeedlessGroup(convertChildren(clip, inner).node, scope); });
    node.clips.push_back({placed(region, transformOf(inner) * (fitsBox ? fromUnitSquare(box) : Transform{}), scope)});
    if (!inner.style->clipPath.empty())
        applyClipPath(node, box, clip, inner);
}

void applyBasicShape(Node& node, const Rect& box, const Scope& scope)
{
    ReferenceBox kind = ReferenceBox::Stroke;
    std::optional<Scanner::Call> call;
    for (const std::string_view part : splitList(scope.style->clipPath, whiteSpace)) {
        if (const auto named = values::referenceBox(part)) {
            kind = *named;
            continue;
        }
        call = Scanner(part).call();
        if (!call)
            return;
    }
    const Rect frame = referenceBox(kind, scope, box);
    if (frame.isEmpty())
        return;
    auto shape = call ? basicShape(*call, frame, scope) : Shape{.form = RectangleForm{frame, {}}};
    if (!shape)
        scope.warn(SvgReader::tr("The clip \"%1\" was not understood.").arg(excerpt(scope.style->clipPath)));
    else if (const NodePtr region = frozen({.content = std::move(*shape)}, scope))
        node.clips.push_back({region});
}

} // namespace

void applyClipPath(Node& node, const Rect& box, const Element& element, const Scope& scope)
{
    Scanner in(scope.style->clipPath);
    const auto address = readUrl(in);
    if (!address)
        applyBasicShape(node, box, scope);
    else if (const Element* clip = scope.reading.links.find(*address, element); clip != nullptr && clip->is("clipPath"))
        applyClipElement(node, box, *clip, scope);
}

void applyInsetClip(Node& node, const Rect& frame, const Scope& scope)
{
    const auto call = Scanner(scope.style->clip).call();
    const auto sides =
        call && sameWord(call->name, "rect") ? splitList(call->arguments, ", \t\n") : std::vector<std::string_view>();
    if (sides.size() != 4)
        return;
    const auto inset = [&](std::size_t side) {
        return scope.pixels(sides[side], side % 2 == 0 ? Axis::Y : Axis::X).value_or(0);
    };
    const Rect box{frame.left + inset(3), frame.top + inset(0), frame.right - inset(1), frame.bottom - inset(2)};
    if (hasArea(box))
        clipToBox(node, box);
}

void applyMask(Node& node, const Rect& box, const Element& element, const Scope& scope)
{
    const Element* mask = scope.reading.links.find(scope.style->mask, element);
    if (mask == nullptr || !mask->is("mask") || scope.reading.isLoop(*mask))
        return;
    const Reading::Visit visit(scope.reading, *mask);
    const Scope inner = scope.inside(*mask);
    warnOfLinearMixing(inner);
    const bool regionFitsBox = (*mask)["maskUnits"] != "userSpaceOnUse";
    const bool contentFitsBox = (*mask)["maskContentUnits"] == "objectBoundingBox";
    const Rect region = (regionFitsBox ? inner.inUnitSquare() : inner).region({&mask, 1}, {-10, -10, 110, 110});
    node.mask = {makeGroup({}), inner.style->alphaMask ? Mask::Kind::Alpha : Mask::Kind::Luminance};
    if (!hasArea(region) || ((regionFitsBox || contentFitsBox) && !hasArea(box)))
        return;

    const NodePtr content = scope.reading.shared(
        *mask, scope.viewport, true, [&] { return withoutNeedlessGroup(convertChildren(*mask, inner).node, scope); });
    Node whole{.content = Group{NodeList{placed(content, contentFitsBox ? fromUnitSquare(box) : Transform{}, scope)}}};
    clipToBox(whole, regionFitsBox ? fromUnitSquare(box).mapBounds(region) : region);
    if (!inner.style->mask.empty())
        applyMask(whole, box, *mask, inner);
    node.mask.content =
        whole.clips.empty() && !whole.mask.content ? whole.group()->children[0] : makeNode(std::move(whole));
}

} // namespace spandrel::svg
