#pragma once

#include "core/color/gradient.h"
#include "core/color/rgba.h"

#include <span>

namespace spandrel::io::pdf::shading {

/// A grid of coloured points, between which a viewer shades triangles. It stands for what PDF has no formula for.
struct Lattice {
    struct Vertex {
        Point point;
        /// Alpha is not multiplied in.
        Rgba color;
    };

    int columns = 0;
    /// Row by row.
    std::vector<Vertex> vertices = {};
};

// With `isFine` the cells are small enough to be put in perspective.

/// Covers `box`. Both are in the gradient's own coordinates.
Lattice gradientLattice(const Gradient& gradient, const Rect& box, bool isFine);
/// A shaded triangle that has an area, with its border's colours carried outwards until they cover the points.
Lattice triangleLattice(const std::array<Lattice::Vertex, 3>& corners, std::span<const Point> covered, bool isFine);

} // namespace spandrel::io::pdf::shading
