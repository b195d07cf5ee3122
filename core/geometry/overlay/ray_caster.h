#pragma once

#include "core/geometry/rect.h"

#include <span>
#include <vector>

namespace spandrel::inline geometry::overlay {

/// Files edges in level bands, to find those that lie to the left of a point or at its height.
class RayCaster {
public:
    struct Edge {
        Point from;
        Point to;
    };

    explicit RayCaster(std::vector<Edge> edges);

    const Edge& edge(std::size_t index) const { return m_edges[index]; }

    /// Calls `visit(index)` for each edge that crosses the ray, which runs just below `p`.
    template <typename Visit> void castLeft(Point p, Visit visit) const
    {
        for (const std::size_t index : edgesIn(bandOf(p.y), bandOf(p.y))) {
            const auto& [from, to] = m_edges[index];
            if ((from.y <= p.y) != (to.y <= p.y) && (cross(to - from, p - from) < 0) == (to.y > from.y))
                visit(index);
        }
    }

    /// Visits each edge that reaches between two heights, perhaps more than once, and some that are merely near.
    template <typename Visit> void forEachBetween(double top, double bottom, Visit visit) const
    {
        std::ranges::for_each(edgesIn(bandOf(top), bandOf(bottom)), visit);
    }

private:
    std::size_t bandOf(double y) const
    {
        return static_cast<std::size_t>(
            static_cast<std::ptrdiff_t>(std::clamp((y - m_top) * m_bandsPerUnit, 0.0, m_lastBand)));
    }
    std::span<const std::uint32_t> edgesIn(std::size_t firstBand, std::size_t lastBand) const
    {
        return {m_filed.data() + m_starts[firstBand], m_filed.data() + m_starts[std::max(firstBand, lastBand + 1)]};
    }

    std::vector<Edge> m_edges;
    double m_top = 0;
    double m_bandsPerUnit = 1;
    double m_lastBand = 0;
    /// The edges of one band after another, and where each band starts among them.
    std::vector<std::uint32_t> m_filed;
    std::vector<std::uint32_t> m_starts;
};

} // namespace spandrel::inline geometry::overlay
