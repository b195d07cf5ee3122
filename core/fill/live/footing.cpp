#include "core/fill/live/footing.h"

namespace spandrel {
namespace {

constexpr int footholdCount = 96;

/// What shows of the fill.
Polygons shownPart(const PlacedFill& fill, const Vicinity& vicinity)
{
    Sheets hiding;
    std::ranges::copy_if(vicinity.sheets(), std::back_inserter(hiding),
                         [&](auto* s) { return s->hides(fill.address); });
    const Area outline{flatten(fill.node->shape()->path, vicinity.fineness().grain, fill.toPage()).rings()};
    return substantial(overlay(outline, vicinity.areaOf(hiding), BooleanOp::Subtract), vicinity.fineness());
}

/// The frontmost object with an edge between the two points.
NodeKey ownerOfEdge(const Vicinity& vicinity, Point inside, Point outside)
{
    for (const Sheet* sheet : vicinity.sheets()) {
        const bool coversInside = vicinity.covers(*sheet, inside);
        if (coversInside != vicinity.covers(*sheet, outside))
            return sheet->key();
        if (coversInside && sheet->hidesAll())
            break;
    }
    return 0;
}

std::vector<Foothold> footholdsAround(const Polygons& shown, const Vicinity& vicinity)
{
    double spacing = 0;
    for (const Polygon& piece : shown)
        spacing += perimeterOf(piece.outer) / footholdCount;
    const Fineness& fineness = vicinity.fineness();
    const double inset = 2 * (fineness.hair() + fineness.fit());
    const InsideIndex index(shown);

    std::vector<Foothold> footholds;
    double toNext = spacing / 2;
    for (const Polygon& piece : shown) {
        forEachEdgeOf({piece.outer}, [&](Point from, Point to) {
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

std::vector<Cubic> curvesOf(const Path& path)
{
    std::vector<Cubic> curves;
    for (const Subpath& subpath : path.subpaths())
        for (const Segment& segment : subpath.segments)
            curves.push_back(segment.curve);
    return curves;
}

/// How an object moved and changed shape.
class Motion {
public:
    Motion(const Located& before, const Located& after)
        : m_fromPage(before.toPage().inverted().value_or(Transform{})), m_toPage(after.toPage()),
          m_isStill(before.toPage() == after.toPage())
    {
        const Shape* old = before.node->shape();
        const Shape* now = after.node->shape();
        if (old == nullptr || now == nullptr || before.node == after.node)
            return;
        m_widening = paints(now->style.stroke) ? (now->style.pen.width - old->style.pen.width) / 2 : 0;
        if (old->path == now->path && m_widening == 0)
            return;
        m_isStill = false;
        m_before = curvesOf(old->path);
        m_after = curvesOf(now->path);
    }

    bool isStill() const { return m_isStill; }
    std::optional<Transform> asTransform() const
    {
        return m_before.empty() ? std::optional(m_toPage * m_fromPage) : std::nullopt;
    }

    /// Keeps a point at the same place along the path, and as far to the same side of it.
    Point map(Point onPage) const
    {
        const Point p = m_fromPage.map(onPage);
        if (m_before.empty() || m_before.size() != m_after.size())
            return m_toPage.map(p);
        const auto gap = [&](const Cubic& curve) { return distance(p, curve.at(curve.nearest(p))); };
        const auto nearest = std::ranges::min_element(m_before, {}, gap);
        const Cubic& now = m_after[static_cast<std::size_t>(nearest - m_before.begin())];
        const double t = std::clamp(nearest->nearest(p), 0.001, 0.999);
        const double side = cross(normalized(nearest->velocity(t)), p - nearest->at(t));
        const double away = side + std::copysign(1.0, side) * m_widening;
        return m_toPage.map(now.at(t) + perpendicular(normalized(now.velocity(t))) * away);
    }

private:
    Transform m_fromPage;
    Transform m_toPage;
    bool m_isStill;
    double m_widening = 0;
    std::vector<Cubic> m_before;
    std::vector<Cubic> m_after;
};

bool agreeOn(const Rect& box, const Transform& a, const Transform& b, double tolerance)
{
    return std::ranges::all_of(box.corners(), [&](Point p) { return distance(a.map(p), b.map(p)) < tolerance; });
}

void moveFootholds(Footing& footing, const Document& before, const Document& after, const Vicinity& vicinity)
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
KeySet translucentAbove(const Vicinity& vicinity, const Address& level, const Polygons& shown, bool overIt)
{
    KeySet keys;
    for (const Sheet* sheet : vicinity.sheets())
        if (sheet->isAbove(level) && !sheet->hides(level) &&
            (meanHalfWidth(common(shown, vicinity.areaOf(*sheet))) > vicinity.fineness().hair()) == overIt)
            keys.insert(sheet->key());
    return keys;
}

} // namespace

SheetFilter seenBy(const PlacedFill& fill, KeySet seen, KeySet shading)
{
    const auto layer = fill.form().options.allLayers ? std::nullopt : std::optional(fill.address.front());
    return [sampled = onLayer(layer), seen = std::move(seen), shading = std::move(shading)](const Sheet& sheet) {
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
    const Vicinity vicinity(before, old.pageBounds().grown(1), seenBy(old));
    const Polygons shown = shownPart(old, vicinity);
    Footing footing{footholdsAround(shown, vicinity)};
    moveFootholds(footing, before, after, vicinity);
    if (now.form().options.boundary || now.form().open)
        return footing;

    const Transform motion = footing.carried.value_or(Transform{});
    const Vicinity later(after, motion.mapBounds(vicinity.window()), seenBy(now));
    const Polygons shownLater =
        footing.carried ? polygonsOf({flatten(toPath(shown), vicinity.fineness().grain, motion).rings()}) : shown;
    footing.shading = translucentAbove(later, now.address, shownLater, true);
    for (const NodeKey wall : translucentAbove(vicinity, old.address, shown, false))
        footing.shading.erase(wall);
    return footing;
}

} // namespace spandrel
