#include "core/edit/clipping/compound_paths.h"

#include "core/document/failure.h"
#include "core/edit/clipping/regions.h"
#include "core/edit/clipping/reshape.h"
#include "core/edit/drawing/node_editing.h"
#include "core/geometry/cancellation.h"

#include <QCoreApplication>
#include <map>
#include <numeric>

namespace spandrel::edit::clipping {
namespace {

struct CompoundPaths {
    Q_DECLARE_TR_FUNCTIONS(CompoundPaths)
};

/// In page pixels.
constexpr double touchingEnds = 0.5;

struct Loop {
    Ring ring;
    Rect box = boundsOf(ring);
    double area = signedArea(ring);
};

/// For each subpath, the one whose part it is in: the nearest one round it if it is a hole, and else itself.
std::vector<std::size_t> outerSubpaths(const std::vector<Subpath>& subpaths, FillRule rule)
{
    std::vector<Loop> loops;
    for (const Subpath& subpath : subpaths) {
        const Path path = Path::fromSubpaths({&subpath, 1});
        loops.push_back({flatten(path, overlay::flatteningToleranceFor(path.controlBounds())).points});
    }
    std::vector<std::size_t> outers(loops.size());
    for (std::size_t i = 0; i < loops.size(); ++i) {
        stopIfCancelled();
        const Loop& loop = loops[i];
        // The middle of an edge, because a hole may touch its outline at a node.
        const Point probe = lerp(loop.ring.front(), loop.ring[1 % loop.ring.size()], 0.5);
        int winding = loop.area > 0 ? 1 : -1;
        std::size_t nearest = i;
        for (std::size_t k = 0; k < loops.size(); ++k) {
            if (!(std::abs(loops[k].area) > std::abs(loop.area)) || !loops[k].box.contains(loop.box))
                continue;
            const int turns = windingNumber(loops[k].ring, probe);
            winding += turns;
            if (turns != 0 && (nearest == i || std::abs(loops[k].area) < std::abs(loops[nearest].area)))
                nearest = k;
        }
        outers[i] = isInside(winding, rule) ? i : nearest;
    }
    return outers;
}

std::vector<Shape> partsOf(const Shape& shape)
{
    const std::vector<Subpath> subpaths = shape.path.subpaths();
    std::vector<std::size_t> outers(subpaths.size());
    if (showsFill(shape))
        outers = outerSubpaths(subpaths, shape.style.fillRule);
    if (std::ranges::adjacent_find(outers, std::not_equal_to{}) == outers.end())
        std::iota(outers.begin(), outers.end(), std::size_t{0});

    Shape blank = withPath(shape, {});
    blank.style.pen.profiles.clear();
    std::map<std::size_t, Shape> parts;
    for (std::size_t i = 0; i < subpaths.size(); ++i) {
        if (subpaths[i].segments.empty() && !subpaths[i].closed)
            continue;
        Shape& part = parts.try_emplace(outers[i], blank).first->second;
        part.path.append(Path::fromSubpaths({&subpaths[i], 1}));
        if (!shape.style.pen.profiles.empty())
            part.style.pen.profiles.push_back(shape.style.pen.profileOf(i));
    }
    std::vector<Shape> shapes;
    shapes.reserve(parts.size());
    for (auto& [outer, part] : parts)
        shapes.push_back(std::move(part));
    return shapes;
}

} // namespace

Restructured withBrokenApart(const Document& document, const KeySet& keys)
{
    KeySet leaves;
    for (const Located& leaf : editableLeaves(document, keys))
        leaves.insert(leaf.node->key);
    KeySet made;
    const Document result = rewritten(document, leaves, [&](const Located& leaf) {
        std::vector<Shape> parts;
        for (const Shape& shape : shapesOf(*leaf.node))
            std::ranges::move(partsOf(shape), std::back_inserter(parts));
        return parts.size() > 1 ? asObjects(leaf.node, std::move(parts), made) : listOf(leaf.node);
    });
    if (made.empty())
        throw Failure(CompoundPaths::tr("Nothing in the selection has more than one part."));
    return {result, made};
}

Restructured withJoined(const Document& document, const KeySet& keys)
{
    const std::vector<Located> leaves = editableLeaves(document, keys);
    if (std::ranges::any_of(leaves, [](const Located& leaf) { return leaf.node->shape() == nullptr; }))
        throw Failure(CompoundPaths::tr("Only shapes can be joined. Convert a text to a path first."));
    drawing::Contours contours;
    KeySet others;
    for (const Located& leaf : leaves) {
        std::ranges::move(drawing::contoursOf(leaf), std::back_inserter(contours));
        if (&leaf != &leaves.front())
            others.insert(leaf.node->key);
    }
    const NodeKey lowest = leaves.empty() ? 0 : leaves.front().node->key;
    for (drawing::Contour& contour : contours)
        contour.owner = lowest;
    drawing::joinTouchingEnds(contours, touchingEnds);
    const Document result = withLeavesReplaced(drawing::withContours(document, {lowest}, contours), others,
                                               [](const Located&) { return nullptr; });
    if (result == document)
        throw Failure(CompoundPaths::tr("Select at least two shapes to join."));
    return {result, {lowest}};
}

} // namespace spandrel::edit::clipping
