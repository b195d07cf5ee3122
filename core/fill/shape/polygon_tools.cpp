#include "core/fill/shape/polygon_tools.h"

#include "core/geometry/edge.h"
#include "core/geometry/inside.h"

namespace spandrel::fill::shape {
namespace {

/// Where an edge crosses height `y`. It owns its upper end.
std::optional<double> crossingAt(Point from, Point to, double y)
{
    if ((from.y <= y) == (to.y <= y))
        return std::nullopt;
    return from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y);
}

std::vector<overlay::RayCaster::Edge> edgesAround(const overlay::Polygons& polygons)
{
    std::vector<overlay::RayCaster::Edge> edges;
    for (const overlay::Polygon& polygon : polygons)
        forEachEdgeOf(polygon, [&](Point from, Point to) { edges.push_back({from, to}); });
    return edges;
}

void tidy(Ring& ring, double tolerance)
{
    // The top left corner is a true one.
    std::ranges::rotate(ring, std::ranges::min_element(ring, {}, [](Point p) { return p.x + 0.618 * p.y; }));
    ring.push_back(ring.front());
    Ring kept{ring.front()};
    auto skipped = ring.begin() + 1;
    for (auto next = skipped + 1; next < ring.end(); ++next) {
        if (std::any_of(skipped, next, [&](Point p) { return distanceToEdge(kept.back(), *next, p) > tolerance; })) {
            kept.push_back(next[-1]);
            skipped = next;
        }
    }
    ring = std::move(kept);
}

} // namespace

Fineness::Fineness(const Rect& page)
{
    const double side = std::max(page.width(), page.height());
    grain = 0.01 * std::min(1.0, side / 200) * std::max(1.0, side / 10'000);
    pixel = std::max(1.0, side / 2000);
}

overlay::FilledRings boxArea(const Rect& box)
{
    const auto corners = box.corners();
    return {{Ring(corners.begin(), corners.end())}};
}

void gather(overlay::FilledRings& all, overlay::FilledRings more)
{
    std::ranges::move(more.rings, std::back_inserter(all.rings));
}

Rect extentOf(const overlay::Polygons& polygons)
{
    Rect box;
    for (const overlay::Polygon& polygon : polygons)
        box = box.united(boundsOf(polygon.outer));
    return box;
}

Rect extentOf(const overlay::FilledRings& area) { return boundsOf(area.rings); }

overlay::Polygons sum(const overlay::Polygons& first, const overlay::Polygons& second)
{
    if (first.empty() || second.empty())
        return first.empty() ? second : first;
    return overlay::combine(overlay::toArea(first), overlay::toArea(second), overlay::BooleanOp::Union);
}

overlay::Polygons common(const overlay::Polygons& first, const overlay::FilledRings& second)
{
    if (!extentOf(first).intersects(extentOf(second)))
        return {};
    return overlay::combine(overlay::toArea(first), second, overlay::BooleanOp::Intersect);
}

overlay::Polygons without(const overlay::Polygons& first, const overlay::FilledRings& second)
{
    if (!extentOf(first).intersects(extentOf(second)))
        return first;
    return overlay::combine(overlay::toArea(first), second, overlay::BooleanOp::Subtract);
}

overlay::Polygons tidied(overlay::Polygons polygons, double tolerance)
{
    const auto isFlat = [](const Ring& ring) { return ring.size() < 3; };
    for (overlay::Polygon& polygon : polygons) {
        tidy(polygon.outer, tolerance);
        for (Ring& hole : polygon.holes)
            tidy(hole, tolerance);
        std::erase_if(polygon.holes, isFlat);
    }
    std::erase_if(polygons, [&](const overlay::Polygon& polygon) { return isFlat(polygon.outer); });
    return polygons;
}

overlay::Polygons mitredOffset(const overlay::Polygons& polygons, double distance)
{
    if (polygons.empty())
        return {};
    // An offset makes up to three corners of each one, and the next would do so again.
    const double tolerance = std::min(std::abs(distance) / 30, 1e-3);
    return tidied(overlay::offset(polygons, distance, {.join = LineJoin::Miter, .miterLimit = 12}), tolerance);
}

double perimeterOf(std::span<const Point> ring)
{
    double total = 0;
    for (std::size_t i = 0; i < ring.size(); ++i)
        total += distance(ring[i], ring[(i + 1) % ring.size()]);
    return total;
}

double perimeterOf(const overlay::FilledRings& area)
{
    double total = 0;
    for (const Ring& ring : area.rings)
        total += perimeterOf(ring);
    return total;
}

double meanHalfWidth(const overlay::Polygon& polygon) { return meanHalfWidth(overlay::toArea({polygon})); }

double meanHalfWidth(const overlay::Polygons& polygons) { return meanHalfWidth(overlay::toArea(polygons)); }

double meanHalfWidth(const overlay::FilledRings& area)
{
    double size = 0;
    for (const Ring& ring : area.rings)
        size += signedArea(ring);
    return size > 0 ? size / perimeterOf(area) : 0;
}

overlay::Polygons substantial(overlay::Polygons polygons, const Fineness& fineness)
{
    std::erase_if(polygons, [&](const overlay::Polygon& piece) { return !(meanHalfWidth(piece) > fineness.grain); });
    return polygons;
}

bool holds(const overlay::FilledRings& area, Point p)
{
    int winding = 0;
    for (const Ring& ring : area.rings)
        winding += windingNumber(ring, p);
    return isInside(winding, area.rule);
}

bool holds(const overlay::Polygon& polygon, Point p)
{
    return insideByParity(polygon.outer, p) &&
           std::ranges::none_of(polygon.holes, [&](const Ring& hole) { return insideByParity(hole, p); });
}

bool holds(const overlay::Polygons& polygons, Point p)
{
    return std::ranges::any_of(polygons, [&](const overlay::Polygon& polygon) { return holds(polygon, p); });
}

double clearance(const overlay::Polygon& polygon, Point p)
{
    double least = std::numeric_limits<double>::infinity();
    forEachEdgeOf(polygon, [&](Point from, Point to) { least = std::min(least, distanceToEdge(from, to, p)); });
    return least;
}

const overlay::Polygon& nearestPiece(const overlay::Polygons& polygons, Point p)
{
    const auto holder = std::ranges::find_if(polygons, [&](const overlay::Polygon& piece) { return holds(piece, p); });
    if (holder != polygons.end())
        return *holder;
    std::vector<double> distances;
    distances.reserve(polygons.size());
    for (const overlay::Polygon& piece : polygons)
        distances.push_back(clearance(piece, p));
    return polygons[static_cast<std::size_t>(std::ranges::min_element(distances) - distances.begin())];
}

overlay::Polygons piecesHolding(overlay::Polygons polygons, const overlay::Polygons& parts)
{
    std::vector<Point> marks(parts.size());
    std::ranges::transform(parts, marks.begin(), innerPoint);
    std::erase_if(polygons, [&](const overlay::Polygon& piece) {
        const Rect box = boundsOf(piece.outer);
        return std::ranges::none_of(marks, [&](Point p) { return box.contains(p) && holds(piece, p); });
    });
    return polygons;
}

Point innerPoint(const overlay::Polygon& polygon)
{
    static constexpr int rows = 7;
    const Rect box = boundsOf(polygon.outer);
    Point best = polygon.outer.front();
    double most = 0;
    for (int row = 0; row < rows; ++row) {
        const double y = box.top + box.height() * (row + 0.5) / rows;
        std::vector<double> crossings;
        forEachEdgeOf(polygon, [&](Point from, Point to) {
            if (const auto x = crossingAt(from, to, y))
                crossings.push_back(*x);
        });
        std::ranges::sort(crossings);
        Point middle = best;
        double widest = 0;
        for (std::size_t i = 0; i + 1 < crossings.size(); i += 2) {
            if (crossings[i + 1] - crossings[i] > widest) {
                widest = crossings[i + 1] - crossings[i];
                middle = {crossings[i] + widest / 2, y};
            }
        }
        if (const double room = clearance(polygon, middle); room > most) {
            most = room;
            best = middle;
        }
    }
    return best;
}

InsideIndex::InsideIndex(const overlay::Polygons& polygons)
    : m_extent(extentOf(polygons)), m_rays(edgesAround(polygons))
{
}

bool InsideIndex::holds(Point p) const
{
    bool inside = false;
    if (m_extent.contains(p))
        m_rays.castLeft(p, [&](std::size_t) { inside = !inside; });
    return inside;
}

} // namespace spandrel::fill::shape
