#pragma once

#include "core/geometry/overlay/overlay.h"

// The two stages of an overlay. Both work in units of the grid, so all coordinates are whole numbers.

namespace spandrel::inline geometry::overlay {

/// The spacing of the grid for geometry inside `box`: a power of two.
double gridStep(const Rect& box);

/// Rounding moves a crossing by less than this many grid units, so what lies closer than this touches.
inline constexpr double touchingDistance = 2;

struct Sweep {
    /// Their even-odd fill is the result. They may share edges and run either way.
    std::vector<Ring> rings;
    /// Where the result was cut into tiles, in rising order.
    std::vector<double> seamColumns;
    std::vector<double> seamRows;
};
Sweep sweep(const FilledRings& first, const FilledRings& second, BooleanOp op);

/// Joins the tiles, and sorts the outline into polygons and their holes.
Polygons assemble(const Sweep& swept);

} // namespace spandrel::inline geometry::overlay
