#pragma once

#include "core/geometry/inside.h"
#include "core/geometry/stroke.h"

namespace spandrel::inline geometry::overlay {

/// What a fill rule covers of any rings at all: they may cross, overlap and run either way.
struct FilledRings {
    std::vector<Ring> rings;
    FillRule rule = FillRule::NonZero;
};

/// One connected piece. `outer` has a positive signedArea() and each hole a negative one. No ring passes a corner
/// twice, and pieces that touch only at corners are separate polygons.
struct Polygon {
    Ring outer;
    std::vector<Ring> holes = {};
};
using Polygons = std::vector<Polygon>;

enum class BooleanOp : std::uint8_t { Union, Intersect, Subtract, Exclude };

/// The same region as an operand. It holds under either fill rule.
FilledRings toArea(Polygons polygons);
/// Straight edges, corner for corner.
Path toPath(const Polygons& polygons);

// The functions below round corners to a binary grid, about a billionth of the operands' largest coordinate, and
// close cracks and drop slivers as thin as that grid. Corners on a straight edge may be kept. Any thread may call
// them. They throw std::invalid_argument if a coordinate is not finite.

Polygons combine(const FilledRings& first, const FilledRings& second, BooleanOp op);
/// The area's connected pieces.
Polygons polygonsOf(const FilledRings& area);
/// The union of many areas, each under its own rule, in time nearly proportional to their number.
Polygons unite(std::span<const FilledRings> areas);

struct Offsetting {
    LineJoin join = LineJoin::Round;
    double miterLimit = 4;
    /// How closely chords follow round joins.
    double tolerance = 0.02;
};
/// Grows the polygons by `distance`, or shrinks them if it is negative.
Polygons offset(const Polygons& polygons, double distance, const Offsetting& how = {});

} // namespace spandrel::inline geometry::overlay
