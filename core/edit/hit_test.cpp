#include "core/edit/hit_test.h"

#include "core/document/arrowheads.h"
#include "core/edit/clipping/regions.h"
#include "core/geometry/edge.h"
#include "core/geometry/inside.h"

namespace spandrel::edit {
namespace {

/// Beside a wide fill is a last resort, or a tile of a mosaic could not be picked near its edges.
enum class Contact : std::uint8_t { None, Beside, On };

Homography warped(const Node& node, const Transform& toPage)
{
    const auto warp = warpOf(node);
    return warp ? Homography::from(toPage) * *warp : Homography::from(toPage);
}

Rect boxOfLeaf(const Node& node) { return node.image() != nullptr ? node.image()->frame : node.text()->cellBounds; }

class PointProbe {
public:
    PointProbe(Point point, double tolerance)
        : m_point(point), m_tolerance(tolerance), m_flattening{std::clamp(tolerance / 20, 1e-4, 0.05),
                                                               Rect::between(point, point).grown(tolerance + 1e-3)}
    {
    }

    const Rect& area() const { return m_flattening.view; }

    Contact contactWith(const Located& leaf) const
    {
        const auto toPage = localMap(*leaf.node, leaf.toPage());
        if (!toPage)
            return Contact::None;
        const Shape* shape = leaf.node->shape();
        if (shape != nullptr && touchesStroke(*shape, *toPage))
            return Contact::On;
        if (shape != nullptr && !paints(shape->style.fill) && paints(shape->style.stroke))
            return Contact::None;
        const Polylines outline =
            flattened(shape != nullptr ? shape->path : Path::rectangle(boxOfLeaf(*leaf.node)), *toPage);
        const bool filled = shape == nullptr || paints(shape->style.fill);
        if (filled && insideFill(outline, shape != nullptr ? shape->style.fillRule : FillRule::NonZero, m_point))
            return Contact::On;
        if (!isNear(outline))
            return Contact::None;
        const Rect box = leaf.pageBounds();
        return std::min(box.width(), box.height()) < 2 * m_tolerance ? Contact::On : Contact::Beside;
    }

    bool passesClips(const Node& node, const Transform& toPage) const
    {
        return std::ranges::all_of(node.clips, [&](const Clip& clip) {
            return !clip.enabled || inRegion(*clip.region, toPage) != clip.inverted;
        });
    }

private:
    /// Under a perspective: the affine map that agrees with it at the point.
    std::optional<Transform> localMap(const Node& node, const Transform& toPage) const
    {
        if (!node.perspective)
            return toPage;
        const Homography map = warped(node, toPage);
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
        Pen pen = shape.style.pen;
        pen.dashes.clear();
        if (pen.hairline || pen.width <= 0)
            pen = {.width = m_flattening.tolerance / toPage.largestScale()};
        Polylines outline;
        strokeOutline(shape.path, pen, toPage, m_flattening, outline);
        if (touches(outline))
            return true;
        const auto arrowed = arrowedStroke(shape);
        return arrowed && touches(flattened(arrowed->heads, toPage));
    }

    bool inRegion(const Node& region, const Transform& parentToPage) const
    {
        const Transform toPage = parentToPage * region.transform;
        if (!region.visible || !parentToPage.mapBounds(region.bounds).contains(m_point) || !passesClips(region, toPage))
            return false;
        if (const Group* group = region.group())
            return std::ranges::any_of(group->children, [&](const NodePtr& child) { return inRegion(*child, toPage); });
        const auto local = localMap(region, toPage);
        return local && std::ranges::any_of(shapesOf(region), [&](const Shape& shape) {
                   return insideFill(flattened(shape.path, *local), shape.style.fillRule, m_point);
               });
    }

    Point m_point;
    double m_tolerance;
    Flattening m_flattening;
};

/// Front to back, direct hits before near misses. It stops at `enough` direct hits.
std::vector<Located> probeLeaves(const Document& document, const PointProbe& probe, std::size_t enough)
{
    std::vector<Located> candidates;
    forEachLeafIn(document, probe.area(), [&](const Located& leaf) {
        if (!leaf.locked)
            candidates.push_back(leaf);
    });
    const auto passes = [&](const Located& place) { return probe.passesClips(*place.node, place.toPage()); };
    std::vector<Located> direct;
    std::vector<Located> beside;
    for (auto leaf = candidates.rbegin(); leaf != candidates.rend() && direct.size() < enough; ++leaf) {
        const Contact contact = probe.contactWith(*leaf);
        if (contact != Contact::None && passes(*leaf) && std::ranges::all_of(lineage(document, leaf->parent), passes))
            (contact == Contact::On ? direct : beside).push_back(*leaf);
    }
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

    void collect(const Node& group, const Transform& toPage, KeySet& found) const
    {
        const auto fromPage = toPage.inverted();
        if (!fromPage)
            return;
        group.group()->children.forEachIn(fromPage->mapBounds(m_box), [&](const NodePtr& child, std::size_t) {
            if (!child->visible || child->locked)
                return;
            if (child->isLayer() || (child->group() != nullptr && m_open.contains(child->key)))
                collect(*child, toPage * child->transform, found);
            else if (holds(*child, toPage))
                found.insert(child->key);
        });
    }

private:
    bool holdsAll(std::span<const Point> points) const
    {
        return std::ranges::all_of(points, [&](Point p) { return m_box.contains(p) && insideByParity(m_polygon, p); });
    }

    bool holds(const Node& node, const Transform& parentToPage) const
    {
        if (!node.visible || (m_convex && holdsAll(parentToPage.mapBounds(node.bounds).corners())))
            return true;
        const Transform toPage = parentToPage * node.transform;
        const auto confines = [&](const Clip& clip) {
            return clip.enabled && !clip.inverted && holds(*clip.region, toPage);
        };
        if (std::ranges::any_of(node.clips, confines))
            return true;
        if (const Group* group = node.group())
            return std::ranges::all_of(group->children, [&](const NodePtr& child) { return holds(*child, toPage); });
        const NodePtr borrowed(NodePtr(), &node);
        const double tolerance = std::max(m_box.width(), m_box.height()) / 500 + 1e-6;
        Polylines outline;
        flatten(outlineOnPage({.node = borrowed, .parentToPage = parentToPage}), {}, {tolerance, m_box}, outline);
        return holdsAll(outline.points);
    }

    const Ring& m_polygon;
    Rect m_box;
    bool m_convex;
    KeySet m_open;
};

} // namespace

std::vector<Located> leavesAt(const Document& document, Point point, double tolerance)
{
    return probeLeaves(document, {point, tolerance}, std::numeric_limits<std::size_t>::max());
}

std::optional<Located> leafAt(const Document& document, Point point, double tolerance)
{
    const std::vector<Located> found = probeLeaves(document, {point, tolerance}, 1);
    return found.empty() ? std::nullopt : std::optional(found.front());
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
        Enclosure(polygon, openGroups(document, container)).collect(*document.root, document.root->transform, found);
    return found;
}

Homography ownToPage(const Located& place) { return warped(*place.node, place.toPage()); }

Path outlineOnPage(const Located& place)
{
    const Node& node = *place.node;
    if (const Shape* shape = node.shape())
        return clipping::placedPath(shape->path, node, place.toPage());
    const Rect box = node.group() != nullptr ? geometryBounds(node) : boxOfLeaf(node);
    return box.isEmpty() ? Path{} : clipping::placedPath(Path::rectangle(box), node, place.toPage());
}

} // namespace spandrel::edit
