#pragma once

#include "core/raster/visibility/fragments.h"
#include "core/raster/visibility/windings.h"

namespace spandrel::raster::visibility {

/// A pixel's edges as strands that run from border to border, in pixels from its centre.
///
/// Edges often coincide or meet in a point. So each point is nudged inwards by its own tiny
/// amount, after which edges cross cleanly or not at all, and the slivers that open are dropped as cracks.
///
/// A fan is twice the signed area that a line sweeps as seen from the centre. Those here run from the top left corner
/// clockwise round the border, and then along a strand.
struct Strands {
    static constexpr std::size_t mostPoints = 64;

    struct Strand {
        std::size_t firstPoint;
        std::size_t lastPoint;
        /// To its end, and back round the border to the corner.
        float fan;
    };

    /// False if there are too many figures or points.
    bool gather(const FragmentStore& store, const Stack& stack);

    /// To the place (x, y) on the edge that starts at a point.
    float fanTo(std::size_t point, float x, float y) const { return fans[point] + xs[point] * y - ys[point] * x; }

    std::size_t count = 0;
    std::size_t pointCount = 0;
    std::size_t figureCount = 0;
    /// Whether the stack holds a layer or a stencil.
    bool isNested = false;
    Windings atCorner{0};
    InsideFigures::Rules rules;
    /// The points at which an edge starts.
    std::uint64_t edges = 0;

    std::array<Strand, mostPoints / 2> strands;
    /// In the order in which FragmentStore::colorOf() meets them.
    std::array<const Fragment*, Windings::mostFigures> figures;
    /// These three end in spare values, so that they can be read four at a time.
    std::array<float, mostPoints + 4> xs;
    std::array<float, mostPoints + 4> ys;
    /// For each strand's start and then its end, a number that grows clockwise round the border. No two are equal.
    std::array<std::int32_t, mostPoints + 4> endPlaces;
    std::array<float, mostPoints> fans;
    /// What crossing a point's edge adds to the windings: from left to right if it runs down.
    std::array<Windings, mostPoints> units;
};

} // namespace spandrel::raster::visibility
