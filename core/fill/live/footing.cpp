#include "core/fill/live/footing.h"

#include "core/fill/live/motion.h"

namespace spandrel::fill::live {
namespace {

constexpr int footholdCount = 96;

/// What shows of the fill.
overlay::Polygons shownPart(const PlacedFill& fill, const shape::Vicinity& vicinity)
{
    const overlay::FilledRings outline{
        flatten(fill.node->shape()->path, vicinity.fineness().grain, fill.toPage()).rings()};
    return shape::substantial(
        overlay::combine(outline, vicinity.areaHiding(fill.address), overlay::BooleanOp::Subtract),
        vicinity.fineness());
}

/// The frontmost object with an edge between the two points.
NodeKey ownerOfEdge(const shape::Vicinity& vicinity, Point inside, Point outside)
{
    for (const shape::Sheet* sheet : vicinity.sheets()) {
        const bool coversInside = vicinity.covers(*sheet, inside);
        if (coversInside != vicinity.covers(*sheet, outside))
            return sheet->key();
        if (coversInside && sheet->hidesAll())
            break;
    }
    return 0;
}

bool agreeOn(const Rect& box, const Transform& a, const Transform& b, double tolerance)
{
    return std::ranges::all_of(box.corners(), [&](Point p) { return distance(a.map(p), b.map(p)) < tolerance; });
}

void moveFootholds(Footing& footing, const Document& before, const Document& after, const shape::Vicinity& vicinity)
{
    KeySet owners;
    for (const Foothold& foothold : footing.footholds)
        if (foothold.owner != 0)
            owners.insert(foothold.owner);
    footing.hadOwners = !owners.empty();

    std::unordered_map<NodeKey, Located> old;
    for (const Located& owner : locateAll(before, owners))
        old[owner.node->key] = owner;
    std::unordered_map<NodeKey, Motion> motions;
    for (const Located& owner : locateAll(after, owners))
        if (owner.visible)
            motions.try_emplace(owner.node->key, old.at(owner.node->key), owner);

    std::erase_if(footing.footholds, [&](const Foothold& f) { return f.owner != 0 && !motions.contains(f.owner); });
    const auto first = motions.empty() ? std::nullopt : motions.begin()->second.asTransform();
    if (first && motions.size() == owners.size() && std::ranges::all_of(motions, [&](const auto& entry) {
            const auto own = entry.second.asTransform();
            return !entry.second.isStill() && own &&
                   agreeOn(vicinity.window(), *own, *first, vicinity.fineness().grain);
        }))
        footing.carried = first;
    for (Foothold& foothold : footing.footholds) {
        if (foothold.owner == 0) {
            foothold.at = footing.carried.value_or(Transform{}).map(foothold.at);
        } else if (const Motion& motion = motions.at(foothold.owner); !motion.isStill()) {
            foothold.at = motion.map(foothold.at);
            foothold.moved = true;
        }
    }
}

/// The objects above `level` that it shows through, by whether they lie over `shown`.
KeySet translucentAbove(const shape::Vicinity& vicinity, const Address& level, const overlay::Polygons& shown,
                        bool overIt)
{
    KeySet keys;
    for (const shape::Sheet* sheet : vicinity.sheets())
        if (sheet->isAbove(level) && !sheet->hides(level) &&
            (shape::meanHalfWidth(shape::common(shown, vicinity.areaOf(*sheet))) > vicinity.fineness().hair()) ==
                overIt)
            keys.insert(sheet->key());
    return keys;
}

} // namespace

std::vector<Foothold> footholdsAround(const overlay::Polygons& shown, const shape::Vicinity& vicinity, int count)
{
    double spacing = 0;
    for (const overlay::Polygon& piece : shown)
        spacing += shape::perimeterOf(piece.outer) / count;
    const shape::Fineness& fineness = vicinity.fineness();
    const double inset = 2 * (fineness.hair() + fineness.fit());
    const shape::InsideIndex index(shown);

    std::vector<Foothold> footholds;
    double toNext = spacing / 2;
    for (const overlay::Polygon& piece : shown) {
        shape::forEachEdgeOf({piece.outer}, [&](Point from, Point to) {
            const Point along = normalized(to - from);
            for (; toNext < distance(from, to); toNext += spacing) {
                const Point edge = from + along * toNext;
                const Point inside = edge + perpendicular(along) * inset;
                const Point outside = edge - perpendicular(along) * (2 * fineness.grain);
                if (index.holds(inside))
                    footholds.push_back({inside, ownerOfEdge(vicinity, inside, outside)});
            }
            toNext -= distance(from, to);
        });
    }
    return footholds;
}

shape::SheetFilter seenBy(const PlacedFill& fill, KeySet seen, KeySet shading)
{
    const auto layer = fill.form().options.allLayers ? std::nullopt : std::optional(fill.address.front());
    return [sampled = shape::onLayer(layer), seen = std::move(seen),
            shading = std::move(shading)](const shape::Sheet& sheet) {
        const Node* node = sheet.place->node;
        if (node != nullptr && liveFillOf(*node) != nullptr && !seen.contains(node->key))
            return false;
        return sampled(sheet) && (sheet.hidesAll() || !shading.contains(sheet.key()));
    };
}

Footing footingOf(const Document& before, const PlacedFill& old, const Document& after, const PlacedFill& now)
{
    if (old.pageBounds().isEmpty())
        return {};
    const shape::Vicinity vicinity(before, old.pageBounds().grown(1), seenBy(old));
    const overlay::Polygons shown = shownPart(old, vicinity);
    Footing footing{footholdsAround(shown, vicinity, footholdCount)};
    moveFootholds(footing, before, after, vicinity);
    if (now.form().options.boundary || now.form().open)
        return footing;

    const Transform motion = footing.carried.value_or(Transform{});
    const shape::Vicinity later(after, motion.mapBounds(vicinity.window()), seenBy(now));
    const overlay::Polygons shownLater =
        footing.carried
            ? overlay::polygonsOf({flatten(overlay::toPath(shown), vicinity.fineness().grain, motion).rings()})
            : shown;
    footing.shading = translucentAbove(later, now.address, shownLater, true);
    for (const NodeKey wall : translucentAbove(vicinity, old.address, shown, false))
        footing.shading.erase(wall);
    return footing;
}

} // namespace spandrel::fill::live
