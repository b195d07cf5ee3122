#pragma once

#include "core/geometry/rect.h"

#include <span>
#include <vector>

namespace spandrel::inline geometry::overlay {

/// A k-d tree that finds the points beside an edge.
class PointIndex {
public:
    explicit PointIndex(std::span<const Point> points);

    /// Replaces `found` with the indices of the points within `radius` of the edge.
    void findNear(Point from, Point to, double radius, std::vector<std::size_t>& found) const;

private:
    struct Entry {
        Point point;
        std::size_t index;
    };
    struct Cell {
        Rect box;
        /// Where the halves meet, across the longer side.
        double split = 0;
    };
    struct Query;

    void build(std::size_t node, std::span<Entry> entries);
    void search(std::size_t node, std::span<const Entry> entries, const Query& query) const;

    std::vector<Entry> m_entries;
    /// A heap: the halves of cell n are 2n + 1 and 2n + 2.
    std::vector<Cell> m_cells;
};

} // namespace spandrel::inline geometry::overlay
