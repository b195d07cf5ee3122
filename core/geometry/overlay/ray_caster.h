#pragma once

#include "core/geometry/rect.h"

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
        for (const std::size_t index : m_bands[bandOf(p.y)]) {
            const auto& [from, to] = m_edges[index];
            if ((from.y <= p.y) != (to.y <= p.y) && (cross(to - from, p - from) < 0) == (to.y > from.y))
                visit(index);
        }
    }

    /// Visits each edge that reaches between two heights, perhaps more than once, and some that are merely near.
    template <typename Visit> void forEachBetween(double top, double bottom, Visit visit) const
    {
        for (std::size_t band = bandOf(top), last = bandOf(bottom); band <= last; ++band)
            std::ranges::for_each(m_bands[band], visit);
    }

private:
    std::size_t bandOf(double y) const;

    std::vector<Edge> m_edges;
    double m_top = 0;
    double m_bandHeight = 1;
    std::vector<std::vector<std::size_t>> m_bands;
};

} // namespace spandrel::inline geometry::overlay
