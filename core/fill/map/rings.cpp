#include "core/fill/map/rings.h"

#include "core/geometry/edge.h"

namespace spandrel::fill::map {
namespace {

std::vector<overlay::RayCaster::Edge> rayEdgesOf(const Rings& rings)
{
    std::vector<overlay::RayCaster::Edge> edges;
    forEachEdgeOf(rings, [&](Point from, Point to) { edges.push_back({from, to}); });
    return edges;
}

void dropIdleCorners(Ring& ring, double tolerance)
{
    if (ring.empty())
        return;
    // The top left corner is a true one.
    std::ranges::rotate(ring, std::ranges::min_element(ring, {}, [](Point p) { return p.x + 0.618 * p.y; }));
    ring.push_back(ring.front());
    std::size_t kept = 1;
    // No skipped corner lies farther from the edge than the sum of these.
    double strayed = 0;
    for (std::size_t i = 1; i + 1 < ring.size(); ++i) {
        strayed += distanceToEdge(ring[kept - 1], ring[i + 1], ring[i]);
        if (strayed > tolerance) {
            ring[kept++] = ring[i];
            strayed = 0;
        }
    }
    ring.resize(kept);
}

} // namespace

Ring ringOf(const Rect& box)
{
    const auto corners = box.corners();
    return {corners.begin(), corners.end()};
}

void append(Rings& all, Rings more) { std::ranges::move(more, std::back_inserter(all)); }

Rings reversed(Rings rings)
{
    for (Ring& ring : rings)
        std::ranges::reverse(ring);
    return rings;
}

double areaOf(const Rings& rings)
{
    double total = 0;
    for (const Ring& ring : rings)
        total += signedArea(ring);
    return total;
}

double perimeterOf(const Ring& ring)
{
    double total = 0;
    forEachEdgeOf(ring, [&](Point from, Point to) { total += distance(from, to); });
    return total;
}

double perimeterOf(const Rings& rings)
{
    double total = 0;
    for (const Ring& ring : rings)
        total += perimeterOf(ring);
    return total;
}

double meanHalfWidth(const Rings& rings)
{
    const double area = areaOf(rings);
    return area > 0 ? area / perimeterOf(rings) : 0;
}

double distanceToOutline(const Rings& rings, Point p)
{
    double least = std::numeric_limits<double>::infinity();
    forEachEdgeOf(rings, [&](Point from, Point to) { least = std::min(least, distanceToEdge(from, to, p)); });
    return least;
}

Point innerPoint(const Rings& rings)
{
    static constexpr int rows = 5;
    const Rect box = boundsOf(rings);
    Point best = rings.front().front();
    double most = 0;
    for (int row = 0; row < rows; ++row) {
        const double y = box.top + box.height() * (row + 0.5) / rows;
        std::vector<double> crossings;
        forEachEdgeOf(rings, [&](Point from, Point to) {
            if ((from.y <= y) != (to.y <= y))
                crossings.push_back(from.x + (to.x - from.x) * (y - from.y) / (to.y - from.y));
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
        if (const double room = distanceToOutline(rings, middle); room > most) {
            most = room;
            best = middle;
        }
    }
    return best;
}

bool mayTouchItself(const Rings& rings, double reach)
{
    static constexpr std::size_t mostEdges = 3000;
    struct Entry {
        Rect box;
        Point from;
        Point to;
        /// Of its ends, counting through all rings.
        std::size_t first;
        std::size_t last;
    };
    std::vector<Entry> edges;
    for (const Ring& ring : rings) {
        const std::size_t start = edges.size();
        if (start + ring.size() > mostEdges)
            return true;
        edges.reserve(start + ring.size());
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const std::size_t next = i + 1 < ring.size() ? i + 1 : 0;
            edges.push_back(
                {Rect::between(ring[i], ring[next]).grown(reach / 2), ring[i], ring[next], start + i, start + next});
        }
    }
    std::ranges::sort(edges, {}, [](const Entry& edge) { return edge.box.left; });
    const auto straddles = [](const Entry& a, const Entry& b) {
        return cross(a.to - a.from, b.from - a.from) * cross(a.to - a.from, b.to - a.from) < 0;
    };
    const auto endsNear = [&](const Entry& a, const Entry& b) {
        return std::min(distanceToEdge(a.from, a.to, b.from), distanceToEdge(a.from, a.to, b.to)) <= reach;
    };
    for (auto a = edges.begin(); a != edges.end(); ++a)
        for (auto b = a + 1; b != edges.end() && b->box.left <= a->box.right; ++b)
            if (a->box.intersects(b->box) && a->last != b->first && b->last != a->first &&
                ((straddles(*a, *b) && straddles(*b, *a)) || endsNear(*a, *b) || endsNear(*b, *a)))
                return true;
    return false;
}

Rings withoutIdleCorners(Rings rings, double tolerance)
{
    for (Ring& ring : rings)
        dropIdleCorners(ring, tolerance);
    std::erase_if(rings, [](const Ring& ring) { return ring.size() < 3; });
    return rings;
}

InsideIndex::InsideIndex(const Rings& rings) : m_bounds(boundsOf(rings)), m_rays(rayEdgesOf(rings)) {}

bool InsideIndex::holds(Point p) const
{
    int winding = 0;
    if (m_bounds.contains(p))
        m_rays.castLeft(p, [&](std::size_t i) { winding += m_rays.edge(i).to.y < m_rays.edge(i).from.y ? 1 : -1; });
    return winding != 0;
}

} // namespace spandrel::fill::map
