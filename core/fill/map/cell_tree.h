#pragma once

#include "core/fill/map/cell.h"

#include <atomic>
#include <mutex>

namespace spandrel::fill::map {

/// The lattice on which all corners of a map lie.
struct Grid {
    /// For geometry inside `box`.
    Grid(const Rect& box, double smallestCell);

    /// A power of two, so that whole and half pixels stay exact.
    double step;
    /// Cells are not divided below this size for the sake of edges that only pass through.
    double smallestCell;

    /// Absurdly far corners are pulled in, so that no sum of them overflows.
    double rounded(double value) const { return std::nearbyint(std::clamp(value, -1e15, 1e15) / step) * step; }
    /// An odd multiple of the step, which the edges of regular drawings do not lie on.
    double borderNear(double value) const { return (2 * std::floor(value / step / 2) + 1) * step; }
};

/// Runs a piece of work once, for whichever thread asks first. The others wait. If it throws, the next one tries.
class Once {
public:
    template <typename Work> void operator()(Work work)
    {
        if (m_done.load(std::memory_order_acquire))
            return;
        const std::scoped_lock lock(m_mutex);
        if (!m_done.load(std::memory_order_relaxed))
            work();
        m_done.store(true, std::memory_order_release);
    }

private:
    std::atomic<bool> m_done = false;
    std::mutex m_mutex;
};

/// A box that is halved until each cell holds few edges, but only where somebody looks. Any thread may.
class CellTree {
public:
    /// Takes the rings out of the paints, which are back to front and have to outlive the tree.
    CellTree(const Rect& box, std::span<PaintedArea> paints, const Grid& grid);
    CellTree(const Rect& box, const Grid& grid) : m_box(box), m_grid(grid) {}

    /// The cells that meet the area, border included.
    template <typename Visit> void forEachCellIn(const Rect& area, const Visit& visit)
    {
        if (!m_box.intersects(area))
            return;
        m_expanded([this] { expand(); });
        if (m_cell) {
            visit(*m_cell);
            return;
        }
        m_halves[0]->forEachCellIn(area, visit);
        m_halves[1]->forEachCellIn(area, visit);
    }

    /// The point lies in the box. On a border it belongs to the right and below.
    const Cell& cellAt(Point p);

private:
    void add(ClippedArea area);
    bool isCrowded() const;
    void expand();

    Rect m_box;
    Grid m_grid;
    /// Until it is expanded.
    std::vector<ClippedArea> m_areas;
    Once m_expanded;
    /// Then either of these.
    std::unique_ptr<const Cell> m_cell;
    std::array<std::unique_ptr<CellTree>, 2> m_halves;
};

} // namespace spandrel::fill::map
