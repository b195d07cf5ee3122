#include "core/io/vector/seams.h"

#include "core/geometry/cancellation.h"

namespace spandrel::io::vector {
namespace {

struct OutlineEdge {
    Point from;
    Point to;
    std::size_t area = 0;
};

/// The edges of all areas, filed by the square cells that they pass through.
class EdgeGrid {
public:
    EdgeGrid(std::span<const fill::map::Rings> areas, const Rect& limit, double margin) : m_limit(limit)
    {
        for (std::size_t area = 0; area < areas.size(); ++area)
            fill::map::forEachEdgeOf(areas[area], [&](Point from, Point to) { m_edges.push_back({from, to, area}); });
        const double longerSide = std::max(limit.width(), limit.height());
        m_step = std::max(longerSide / std::sqrt(static_cast<double>(m_edges.size()) + 1), 2 * margin);
        m_side = static_cast<int>(longerSide / m_step) + 1;
        m_cells.resize(static_cast<std::size_t>(m_side) * static_cast<std::size_t>(m_side));
        for (const OutlineEdge& edge : m_edges)
            forEachCellAlong(edge.from, edge.to, margin, [&](std::size_t cell) {
                if (m_cells[cell].empty() || m_cells[cell].back() != &edge)
                    m_cells[cell].push_back(&edge);
            });
    }

    /// At least all edges of later areas that come within the margin of this one, each once.
    void findNear(const OutlineEdge& edge, std::vector<const OutlineEdge*>& found) const
    {
        found.clear();
        forEachCellAlong(edge.from, edge.to, 0, [&](std::size_t cell) {
            const auto later = std::ranges::upper_bound(m_cells[cell], edge.area, {}, &OutlineEdge::area);
            found.insert(found.end(), later, m_cells[cell].end());
        });
        std::ranges::sort(found);
        found.erase(std::unique(found.begin(), found.end()), found.end());
    }

    std::span<const OutlineEdge> edges() const { return m_edges; }

private:
    template <typename Visit> void forEachCellAlong(Point from, Point to, double margin, const Visit& visit) const
    {
        const int pieces = static_cast<int>(std::min(distance(from, to) / m_step, 4.0 * m_side)) + 1;
        const auto indexOf = [&](double offset) { return static_cast<int>(offset / m_step); };
        for (int piece = 0; piece < pieces; ++piece) {
            const Rect box = Rect::between(lerp(from, to, static_cast<double>(piece) / pieces),
                                           lerp(from, to, (piece + 1.0) / pieces))
                                 .grown(margin)
                                 .intersected(m_limit)
                                 .moved(-m_limit.topLeft());
            if (box.isEmpty())
                continue;
            for (int row = indexOf(box.top); row <= indexOf(box.bottom); ++row)
                for (int column = indexOf(box.left); column <= indexOf(box.right); ++column)
                    visit(static_cast<std::size_t>(std::ptrdiff_t{row} * m_side + column));
        }
    }

    Rect m_limit;
    double m_step = 1;
    int m_side = 1;
    std::vector<OutlineEdge> m_edges;
    std::vector<std::vector<const OutlineEdge*>> m_cells;
};

/// Distances from an edge's start.
using Stretch = std::pair<double, double>;

/// The part of `edge` along which `other` faces it. Outlines run one way round, so facing edges run against each other.
std::optional<Stretch> sharedStretch(const OutlineEdge& edge, const OutlineEdge& other,
                                     const SeamTolerances& tolerances)
{
    // Two sets of chords of one curve meet at an angle.
    constexpr double leastCosine = 0.94;
    const Point along = normalized(edge.to - edge.from);
    if (dot(along, normalized(other.from - other.to)) < leastCosine)
        return std::nullopt;
    const double start = dot(other.to - edge.from, along);
    const double end = dot(other.from - edge.from, along);
    const Stretch shared{std::max(start, 0.0), std::min(end, distance(edge.from, edge.to))};
    const auto touchesAt = [&](double position) {
        const double depth = cross(along, lerp(other.to, other.from, (position - start) / (end - start)) - edge.from);
        return depth >= -tolerances.gap && depth <= tolerances.overlap;
    };
    return shared.second - shared.first > tolerances.gap / 100 && touchesAt(shared.first) && touchesAt(shared.second)
               ? std::optional(shared)
               : std::nullopt;
}

} // namespace

std::vector<Seams> findSeams(std::span<const fill::map::Rings> areas, const Rect& limit,
                             const SeamTolerances& tolerances)
{
    const EdgeGrid grid(areas, limit, tolerances.near);
    std::vector<Seams> all(areas.size());
    std::vector<const OutlineEdge*> near;
    std::vector<Stretch> stretches;
    for (const OutlineEdge& edge : grid.edges()) {
        stopIfCancelled();
        grid.findNear(edge, near);
        stretches.clear();
        for (const OutlineEdge* other : near)
            if (const auto stretch = sharedStretch(edge, *other, tolerances))
                stretches.push_back(*stretch);
        if (stretches.empty())
            continue;

        auto& [lines, covers] = all[edge.area];
        const Point along = normalized(edge.to - edge.from);
        std::ranges::sort(stretches);
        for (const auto& [start, end] : stretches) {
            if (const Point first = edge.from + along * start;
                lines.isEmpty() || distance(lines.currentPoint(), first) > tolerances.overlap)
                lines.moveTo(first);
            lines.lineTo(edge.from + along * end);
        }
        const Rect reach = Rect::between(edge.from, edge.to).grown(tolerances.near);
        for (const OutlineEdge* other : near)
            if (reach.intersects(Rect::between(other->from, other->to)) && std::ranges::count(covers, other->area) == 0)
                covers.push_back(other->area);
    }
    return all;
}

} // namespace spandrel::io::vector
