#include "core/edit/hit_test.h"

#include "core/document/aligned_stroke.h"
#include "core/document/arrowheads.h"
#include "core/edit/clipping/regions.h"
#include "core/geometry/edge.h"
#include "core/geometry/inside.h"

namespace spandrel::edit {
namespace {

/// Beside a wide fill is a last resort, or a tile of a mosaic could not be picked near its edges.
enum class Contact : std::uint8_t { None, Beside, On };

Homography warped(const std::optional<Homography>& warp, const Transform& toPage)
{
    return warp ? Homography::from(toPage) * *warp : Homography::from(toPage);
}

class PointProbe {
public:
    PointProbe(Point point, double tolerance)
        : m_point(point), m_tolerance(tolerance), m_flattening{std::clamp(tolerance / 20, 1e-4, 0.05),
                                                               Rect::between(point, point).grown(tolerance + 1e-3)}
    {
    }

    const Rect& area() const { return m_flattening.view; }

    Contact contactWith(const PlacedItem& leaf) const
    {
        const auto toPage = localMap(*leaf.item, leaf.toPage());
        if (!toPage)
            return Contact::None;
        const Shape* shape = leaf.item->shape();
        if (shape != nullptr && touchesStroke(*shape, *toPage))
            return Contact::On;
        if (shape != nullptr && !paints(shape->style.fill) && paints(shape->style.stroke))
            return Contact::None;
        const Polylines outline =
            flattened(shape != nullptr ? shape->path : Path::rectangle(leafBox(*leaf.item)), *toPage);
        const bool filled = shape == nullptr || paints(shape->style.fill);
        if (filled && insideFill(outline, shape != nullptr ? shape->style.fillRule : FillRule::NonZero, m_point))
            return Contact::On;
        if (!isNear(outline))
            return Contact::None;
        const Rect box = leaf.pageBounds();
        return std::min(box.width(), box.height()) < 2 * m_tolerance ? Contact::On : Contact::Beside;
    }

    bool passesClips(const Item& item, const Transform& toPage) const
    {
        return std::ranges::all_of(item.mattes, [&](const Matte& matte) {
            return !matte.isClip() || inRegion(*matte.content, toPage) == (matte.kind == Matte::Kind::Clip);
        });
    }

private:
    /// Under a perspective: the affine map that agrees with it at the point.
    std::optional<Transform> localMap(const Item& item, const Transform& toPage) const
    {
        if (item.appearance.perspective == nullptr)
            return toPage;
        const Homography map = warped(item.warp(), toPage);
        const auto back = map.inverted();
        if (!back || !isFinite(back->map(m_point)) || map.weight(back->map(m_point)) <= 0)
            return std::nullopt;
        return map.near(back->map(m_point));
    }

    Polylines flattened(const Path& path, const Transform& toPage) const
    {
        Polylines lines;
        flatten(path, toPage, m_flattening, lines);
        return lines;
    }

    bool isNear(const Polylines& rings) const
    {
        for (std::size_t i = 0; i < rings.size(); ++i) {
            Point last = rings[i].back();
            for (const Point next : rings[i])
                if (distanceToEdge(std::exchange(last, next), next, m_point) <= m_tolerance)
                    return true;
        }
        return false;
    }

    bool touches(const Polylines& rings) const
    {
        return insideFill(rings, FillRule::NonZero, m_point) || isNear(rings);
    }

    bool touchesStroke(const Shape& shape, const Transform& toPage) const
    {
        if (!paints(shape.style.stroke))
            return false;
        // A click between two dashes means the line too.
        Pen pen = penForBothSides(shape);
        pen.dashes.clear();
        if (pen.hairline || pen.width <= 0)
            pen = {.width = m_flattening.tolerance / toPage.largestScale()};
        if (hasAlignedStroke(shape)) {
            const Polylines border = flattened(shape.path, toPage);
            const bool isInside = insideFill(border, shape.style.fillRule, m_point);
            if (isInside != (shape.style.strokeAlignment == StrokeAlignment::Inside))
                return isNear(border);
        }
        Polylines outline;
        strokeOutline(shape.path, pen, toPage, m_flattening, outline);
        if (touches(outline))
            return true;
        const auto arrowed = arrowedStroke(shape);
        return arrowed && touches(flattened(arrowed->heads, toPage));
    }

    bool inRegion(const Item& region, const Transform& parentToPage) const
    {
        const Transform toPage = parentToPage * region.appearance.transform;
        if (!region.appearance.visible || !parentToPage.mapBounds(region.bounds).contains(m_point) ||
            !passesClips(region, toPage))
            return false;
        if (const Items* children = region.children())
            return children->any([&](const Item& child) { return inRegion(child, toPage); });
        const auto local = localMap(region, toPage);
        return local && std::ranges::any_of(region.shapes(), [&](const Shape& shape) {
                   return insideFill(flattened(shape.path, *local), shape.style.fillRule, m_point);
               });
    }

    Point m_point;
    double m_tolerance;
    Flattening m_flattening;
};

/// Front to back, direct hits before near misses. It stops at `enough` direct hits.
std::vector<PlacedItem> probeLeaves(const Document& document, const PointProbe& probe, std::size_t enough,
                                    NearLeaves order)
{
    const auto passes = [&](const PlacedItem& at) { return probe.passesClips(*at.item, at.toPage()); };
    std::vector<PlacedItem> candidates;
    forEachLeafIn(
        document, probe.area(), [&](const PlacedItem& leaf) { candidates.push_back(leaf); },
        [&](const PlacedItem& at) { return !at.place.locked && (at.item->children() == nullptr || passes(at)); });

    std::vector<PlacedItem> direct;
    std::vector<PlacedItem> beside;
    for (auto leaf = candidates.rbegin(); leaf != candidates.rend() && direct.size() < enough; ++leaf)
        if (const Contact contact = probe.contactWith(*leaf); contact != Contact::None && passes(*leaf))
            (contact == Contact::On || order == NearLeaves::InPlace ? direct : beside).push_back(*leaf);
    direct.insert(direct.end(), beside.begin(), beside.end());
    return direct;
}

/// The container and the groups around it: a click goes into these as it goes into layers.
KeySet openGroups(const Document& document, NodeKey container)
{
    KeySet open;
    for (const Located& place : lineage(document, container))
        open.insert(place.node->key);
    return open;
}

class Enclosure {
public:
    Enclosure(const Ring& polygon, KeySet open)
        : m_polygon(polygon), m_box(Path::polygon(polygon).bounds()), m_convex(isConvex(polygon)),
          m_open(std::move(open))
    {
    }

    void collect(const Group& group, const Items& items, const Transform& toPage, KeySet& found) const
    {
        const auto fromPage = toPage.inverted();
        if (!fromPage)
            return;
        items.forEachIn(fromPage->mapBounds(m_box), [&](const Item& item, std::size_t index) {
            const Node& child = *group.children[index];
            if (!child.visible || child.locked)
                return;
            if (child.isLayer() || (child.group() != nullptr && m_open.contains(child.key)))
                collect(*child.group(), *item.children(), toPage * child.transform, found);
            else if (holds(item, toPage))
                found.insert(child.key);
        });
    }

private:
    bool holdsAll(std::span<const Point> points) const
    {
        return std::ranges::all_of(points, [&](Point p) { return m_box.contains(p) && insideByParity(m_polygon, p); });
    }

    bool holds(const Item& item, const Transform& parentToPage) const
    {
        if (!item.appearance.visible || (m_convex && holdsAll(parentToPage.mapBounds(item.bounds).corners())))
            return true;
        const Transform toPage = parentToPage * item.appearance.transform;
        const auto confines = [&](const Matte& matte) {
            return matte.kind == Matte::Kind::Clip && holds(*matte.content, toPage);
        };
        if (std::ranges::any_of(item.mattes, confines))
            return true;
        if (const Items* children = item.children())
            return !children->any([&](const Item& child) { return !holds(child, toPage); });

        const double tolerance = std::max(m_box.width(), m_box.height()) / 500 + 1e-6;
        Polylines outline;
        flatten(outlineOnPage(item, toPage), {}, {tolerance, m_box}, outline);
        return holdsAll(outline.points);
    }

    const Ring& m_polygon;
    Rect m_box;
    bool m_convex;
    KeySet m_open;
};

} // namespace

std::vector<Located> leavesAt(const Document& document, Point point, double tolerance, NearLeaves order)
{
    const ItemPtr scene = evaluate(document);
    std::vector<Located> places;
    KeySet seen;
    for (const PlacedItem& leaf :
         probeLeaves(document, {point, tolerance}, std::numeric_limits<std::size_t>::max(), order))
        if (seen.insert(leaf.place.node->key).second)
            places.push_back(leaf.place);
    return places;
}

std::optional<Located> leafAt(const Document& document, Point point, double tolerance)
{
    const ItemPtr scene = evaluate(document);
    const std::vector<PlacedItem> found = probeLeaves(document, {point, tolerance}, 1, NearLeaves::Last);
    return found.empty() ? std::nullopt : std::optional(found.front().place);
}

Located objectOf(const Document& document, const Located& leaf, NodeKey container)
{
    if (leaf.parent == container)
        return leaf;
    const KeySet open = openGroups(document, container);
    for (const Located& place : lineage(document, leaf.parent))
        if (!place.node->isLayer() && !open.contains(place.node->key))
            return place;
    return leaf;
}

std::optional<Located> objectAt(const Document& document, Point point, double tolerance, NodeKey container)
{
    const auto leaf = leafAt(document, point, tolerance);
    return leaf ? std::optional(objectOf(document, *leaf, container)) : std::nullopt;
}

KeySet objectsInside(const Document& document, const Ring& polygon, NodeKey container)
{
    KeySet found;
    if (polygon.size() >= 3)
        Enclosure(polygon, openGroups(document, container))
            .collect(*document.root->group(), *evaluate(document)->children(), document.root->transform, found);
    return found;
}

Homography ownToPage(const Located& place) { return warped(warpOf(*place.node), place.toPage()); }

Homography ownToPage(const PlacedItem& leaf) { return warped(leaf.item->warp(), leaf.toPage()); }

Path outlineOnPage(const Item& item, const Transform& toPage)
{
    const Items* children = item.children();
    if (const Item* original = children != nullptr ? children->original() : nullptr)
        return outlineOnPage(*original, toPage * original->appearance.transform);
    if (const Shape* shape = item.shape())
        return clipping::placedPath(shape->path, item.warp(), toPage);
    const Rect box = children != nullptr ? geometryBounds(item) : leafBox(item);
    return box.isEmpty() ? Path{} : clipping::placedPath(Path::rectangle(box), item.warp(), toPage);
}

Path outlineOnPage(const Document& document, const Located& place)
{
    return outlineOnPage(*evaluate(document, place.node), place.toPage());
}

} // namespace spandrel::edit
