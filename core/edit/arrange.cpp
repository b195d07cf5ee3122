#include "core/edit/arrange.h"

#include "core/edit/drawing/resize.h"
#include "core/edit/structure.h"
#include "core/edit/transform.h"
#include "core/scene/evaluate.h"

#include <map>

namespace spandrel::edit {
namespace {

/// `picked` holds rising indices into `siblings`.
NodeList restacked(const NodeList& siblings, const std::vector<std::size_t>& picked, Stacking stacking)
{
    const bool rises = stacking == Stacking::ToFront || stacking == Stacking::Forward;
    const bool allTheWay = stacking == Stacking::ToFront || stacking == Stacking::ToBack;
    std::map<std::size_t, std::vector<NodePtr>> changes;
    for (std::size_t first = 0, end = 0; first < picked.size(); first = end) {
        // A run moves as one: neighbours when they go a step, and all of them when they go all the way.
        for (end = first + 1; end < picked.size() && (allTheWay || picked[end] == picked[end - 1] + 1);)
            ++end;
        const std::size_t length = end - first;
        if (rises ? picked[first] + length == siblings.size() : picked[end - 1] + 1 == length)
            continue;
        std::vector<NodePtr> run;
        for (std::size_t i = first; i < end; ++i) {
            run.push_back(siblings[picked[i]]);
            changes[picked[i]] = {};
        }
        const std::size_t next = rises ? picked[end - 1] + 1 : picked[first] - 1;
        const std::size_t passed = !allTheWay ? next : rises ? siblings.size() - 1 : 0;
        std::vector<NodePtr>& there = changes.try_emplace(passed, std::vector{siblings[passed]}).first->second;
        there.insert(rises ? there.end() : there.begin(), run.begin(), run.end());
    }
    std::vector<NodeList::Replacement> replacements;
    replacements.reserve(changes.size());
    for (auto& [index, nodes] : changes)
        replacements.push_back({index, std::move(nodes)});
    return siblings.replaced(replacements);
}

struct Extent {
    NodeKey key = 0;
    double start = 0;
    double end = 0;

    double at(Alignment alignment) const { return std::lerp(start, end, static_cast<int>(alignment) / 2.0); }
    double size() const { return end - start; }
};

Extent extentOf(const Rect& box, Axis axis, NodeKey key = 0)
{
    return axis == Axis::Horizontal ? Extent{key, box.left, box.right} : Extent{key, box.top, box.bottom};
}

std::vector<Extent> extentsOf(const Document& document, const KeySet& keys, Axis axis)
{
    std::vector<Extent> extents;
    for (const Located& place : outermost(document, keys)) {
        if (const Rect box = objectBounds(document, place); !box.isEmpty())
            extents.push_back(extentOf(box, axis, place.node->key));
    }
    return extents;
}

Rect boxOfAll(const Document& document, const KeySet& keys)
{
    return drawing::uprightBox(document, outermost(document, keys));
}

Document withShifts(const Document& document, const std::unordered_map<NodeKey, double>& shifts, Axis axis)
{
    constexpr double negligible = 1e-9;
    KeySet moving;
    for (const auto& [key, shift] : shifts) {
        if (std::abs(shift) > negligible)
            moving.insert(key);
    }
    return withEdited(document, moving, [&](Node& node, const Located& place) {
        const double shift = shifts.at(node.key);
        const Point by = axis == Axis::Horizontal ? Point{shift, 0} : Point{0, shift};
        node.transform = ownTransformAfter(place, Transform::translation(by));
    });
}

} // namespace

Document withRestacked(const Document& document, const KeySet& keys, Stacking stacking)
{
    std::map<NodeKey, std::vector<std::size_t>> families;
    for (const Located& place : outermost(document, keys))
        families[place.parent].push_back(place.index);
    Document result = document;
    for (const auto& family : families) {
        const auto restack = [&](const NodePtr& parent) {
            return withChildren(parent, restacked(parent->group()->children, family.second, stacking));
        };
        if (family.first == result.root->key)
            result.root = restack(result.root);
        else
            result =
                rewritten(result, {family.first}, [&](const Located& at) { return std::vector{restack(at.node)}; });
    }
    return result;
}

Transform flip(Axis axis, Point pivot)
{
    return (axis == Axis::Horizontal ? Transform::scaling(-1, 1) : Transform::scaling(1, -1)).about(pivot);
}

Transform quarterTurn(const Document& document, const Rect& box, Point pivot, bool clockwise)
{
    // Written out, since the cosine of a right angle is not quite zero and upright edges must stay upright.
    const double sine = clockwise ? 1 : -1;
    const Transform turn = Transform{0, sine, -sine, 0, 0, 0}.about(pivot);
    if (document.rendering.antialias != raster::Antialias::None)
        return turn;
    // A box with one odd and one even side would land half a pixel off the grid. Cutting towards zero along the
    // longer side and back along the shorter lets four turns, or a turn and its opposite, come home.
    const Point moved = turn.mapBounds(box).topLeft() - box.topLeft();
    return Transform::translation(Point{std::trunc(moved.x), std::trunc(moved.y)} - moved) * turn;
}

Document withAligned(const Document& document, const KeySet& keys, Axis axis, Alignment alignment,
                     const std::optional<Rect>& target)
{
    const double line = extentOf(target ? *target : boxOfAll(document, keys), axis).at(alignment);
    std::unordered_map<NodeKey, double> shifts;
    for (const Extent& extent : extentsOf(document, keys, axis))
        shifts[extent.key] = line - extent.at(alignment);
    return withShifts(document, shifts, axis);
}

Document withDistributed(const Document& document, const KeySet& keys, Axis axis, Spacing spacing)
{
    std::vector<Extent> extents = extentsOf(document, keys, axis);
    if (extents.size() < 3)
        return document;
    std::ranges::sort(extents, {},
                      [](const Extent& extent) { return std::pair(extent.at(Alignment::Centre), extent.key); });
    // Spacing centres is spacing the gaps between things of no size.
    if (spacing == Spacing::Centres) {
        for (Extent& extent : extents)
            extent.start = extent.end = extent.at(Alignment::Centre);
    }
    double room = extents.back().end - extents.front().start;
    for (const Extent& extent : extents)
        room -= extent.size();
    const double gap = room / static_cast<double>(extents.size() - 1);
    std::unordered_map<NodeKey, double> shifts;
    double position = extents.front().start;
    for (const Extent& extent : extents) {
        shifts[extent.key] = position - extent.start;
        position += extent.size() + gap;
    }
    return withShifts(document, shifts, axis);
}

} // namespace spandrel::edit
