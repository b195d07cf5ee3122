#include "core/geometry/overlay/point_index.h"

#include "core/geometry/edge.h"

#include <bit>

namespace spandrel::inline geometry::overlay {
namespace {

constexpr std::size_t pointsInLeaf = 16;

} // namespace

struct PointIndex::Query {
    Point from;
    Point to;
    double radius;
    Rect box;
    Point normal;
    std::vector<std::size_t>& found;

    /// The second test keeps a long slanted edge from visiting all that lies in its box.
    bool reaches(const Rect& cell) const
    {
        return box.intersects(cell) &&
               std::abs(dot(normal, cell.centre() - from)) <=
                   radius + (std::abs(normal.x) * cell.width() + std::abs(normal.y) * cell.height()) / 2;
    }
};

PointIndex::PointIndex(std::span<const Point> points) : m_cells(2 * std::bit_ceil(points.size() / pointsInLeaf + 1))
{
    m_entries.reserve(points.size());
    for (const Point point : points)
        m_entries.push_back({point, m_entries.size()});
    build(0, m_entries);
}

void PointIndex::build(std::size_t node, std::span<Entry> entries)
{
    Rect box;
    for (const Entry& entry : entries)
        box = box.united(entry.point);
    m_cells[node].box = box;
    if (entries.size() <= pointsInLeaf)
        return;
    const std::size_t half = entries.size() / 2;
    const auto axis = box.width() > box.height() ? &Point::x : &Point::y;
    std::nth_element(entries.begin(), entries.subspan(half).begin(), entries.end(),
                     [axis](const Entry& a, const Entry& b) { return a.point.*axis < b.point.*axis; });
    m_cells[node].split = entries[half].point.*axis;
    build(2 * node + 1, entries.first(half));
    build(2 * node + 2, entries.subspan(half));
}

void PointIndex::findNear(Point from, Point to, double radius, std::vector<std::size_t>& found) const
{
    found.clear();
    search(0, m_entries,
           {from, to, radius, Rect::between(from, to).grown(radius), perpendicular(normalized(to - from)), found});
}

void PointIndex::search(std::size_t node, std::span<const Entry> entries, const Query& query) const
{
    while (entries.size() > pointsInLeaf) {
        const auto& [box, split] = m_cells[node];
        const bool wide = box.width() > box.height();
        const std::size_t half = entries.size() / 2;
        if ((wide ? query.box.right : query.box.bottom) < split) {
            node = 2 * node + 1;
            entries = entries.first(half);
            continue;
        }
        if ((wide ? query.box.left : query.box.top) <= split) {
            if (!query.reaches(box))
                return;
            search(2 * node + 1, entries.first(half), query);
        }
        node = 2 * node + 2;
        entries = entries.subspan(half);
    }
    for (const Entry& entry : entries)
        if (query.box.contains(entry.point) && distanceToEdge(query.from, query.to, entry.point) <= query.radius)
            query.found.push_back(entry.index);
}

} // namespace spandrel::inline geometry::overlay
