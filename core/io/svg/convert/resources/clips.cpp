#include "core/io/svg/convert/resources/resources.h"
#include "core/io/svg/css/property_values.h"

namespace spandrel::io::svg::convert::resources {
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

/// The colour whose stored values are this one's light.
Color lightOf(Color color)
{
    const auto light = [](std::uint8_t byte) {
        return static_cast<std::uint8_t>(std::lround(255 * Gamma::srgb().toLight(byte / 255.0)));
    };
    return {light(color.red), light(color.green), light(color.blue), color.alpha};
}

void applyClipElement(Node& node, const Rect& box, const xml::Element& clip, const Scope& scope)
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
    const NodePtr region = scope.reading.shared(clip, scope.viewport, true, [&] {
        return withoutNeedlessGroup(scope.reading.convert.children(clip, inner).node, scope);
    });
    node.clips.push_back({placed(region, transformOf(inner) * (fitsBox ? fromUnitSquare(box) : Transform{}), scope)});
    if (!inner.style->clipPath.empty())
        applyClipPath(node, box, clip, inner);
}

void applyBasicShape(Node& node, const Rect& box, const Scope& scope)
{
    css::ReferenceBox kind = css::ReferenceBox::Stroke;
    std::optional<syntax::Scanner::Call> call;
    for (const std::string_view part : syntax::splitList(scope.style->clipPath, syntax::whiteSpace)) {
        if (const auto named = css::values::referenceBox(part)) {
            kind = *named;
            continue;
        }
        call = syntax::Scanner(part).call();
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

void applyClipPath(Node& node, const Rect& box, const xml::Element& element, const Scope& scope)
{
    syntax::Scanner in(scope.style->clipPath);
    const auto address = syntax::readUrl(in);
    if (!address)
        applyBasicShape(node, box, scope);
    else if (const xml::Element* clip = scope.reading.links.find(*address, element);
             clip != nullptr && clip->is("clipPath"))
        applyClipElement(node, box, *clip, scope);
    else
        scope.warn(SvgReader::tr("There is no clip \"%1\".").arg(excerpt(*address)));
}

void applyInsetClip(Node& node, const Rect& frame, const Scope& scope)
{
    const auto call = syntax::Scanner(scope.style->clip).call();
    const auto sides = call && syntax::sameWord(call->name, "rect") ? syntax::splitList(call->arguments, ", \t\n")
                                                                    : std::vector<std::string_view>();
    if (sides.size() != 4)
        return;
    const auto inset = [&](std::size_t side) {
        return scope.pixels(sides[side], side % 2 == 0 ? Axis::Y : Axis::X).value_or(0);
    };
    const Rect box{frame.left + inset(3), frame.top + inset(0), frame.right - inset(1), frame.bottom - inset(2)};
    if (hasArea(box))
        clipToBox(node, box);
}

void applyMask(Node& node, const Rect& box, const xml::Element& element, const Scope& scope)
{
    const xml::Element* mask = scope.reading.links.find(scope.style->mask, element);
    if (mask == nullptr || !mask->is("mask")) {
        scope.warn(SvgReader::tr("There is no mask \"%1\".").arg(excerpt(scope.style->mask)));
        return;
    }
    if (scope.reading.isLoop(*mask))
        return;
    const Reading::Visit visit(scope.reading, *mask);
    const Scope inner = scope.inside(*mask);
    const bool regionFitsBox = (*mask)["maskUnits"] != "userSpaceOnUse";
    const bool contentFitsBox = (*mask)["maskContentUnits"] == "objectBoundingBox";
    const Rect region = (regionFitsBox ? inner.inUnitSquare() : inner).region({&mask, 1}, {-10, -10, 110, 110});
    const bool byAlpha = scope.style->masksByAlpha.value_or(inner.style->alphaMask);
    node.mask = {makeGroup({}), byAlpha ? Mask::Kind::Alpha : Mask::Kind::Luminance};
    if (!hasArea(region) || ((regionFitsBox || contentFitsBox) && !hasArea(box)))
        return;

    const NodePtr content = scope.reading.shared(*mask, scope.viewport, true, [&] {
        Node group = scope.reading.convert.children(*mask, inner).node;
        if (inner.style->mixingSpace == BlendSpace::Linear && !inner.style->alphaMask)
            recolorAtCost(group, lightOf, scope);
        return withoutNeedlessGroup(std::move(group), scope);
    });
    Node whole{.content = Group{NodeList{placed(content, contentFitsBox ? fromUnitSquare(box) : Transform{}, scope)}}};
    clipToBox(whole, regionFitsBox ? fromUnitSquare(box).mapBounds(region) : region);
    if (!inner.style->mask.empty())
        applyMask(whole, box, *mask, inner);
    node.mask.content =
        whole.clips.empty() && !whole.mask.content ? whole.group()->children[0] : makeNode(std::move(whole));
}

} // namespace spandrel::io::svg::convert::resources
