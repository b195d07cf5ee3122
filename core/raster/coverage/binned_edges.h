#pragma once

#include "core/geometry/flatten.h"
#include "core/raster/coverage/tiling.h"

#include <memory_resource>

namespace spandrel::raster::coverage {

/// A figure's rings in fixed point, clipped to the area and filed so that a tile finds its edges quickly.
struct BinnedEdges {
    /// A few consecutive edges and the box around them. A tile passes over a stretch that lies outside it, and of
    /// one that lies to its left it needs only the two ends.
    struct Stretch {
        FixedPoint low;
        FixedPoint high;
        std::uint32_t first;
        std::uint32_t last;
    };

    const FixedPoint* points = nullptr;
    std::span<const Stretch> stretches;
    /// The pixels, in the area, that its edges touch.
    PixelRect box;
    /// For a long outline, the stretches that reach each row of tiles.
    const std::span<const Stretch>* byRow = nullptr;

    std::span<const Stretch> stretchesFor(int tileRow) const { return byRow != nullptr ? byRow[tileRow] : stretches; }
};

/// Makes outlines, which last as long as it does.
class EdgeBinner {
public:
    BinnedEdges build(const Polylines& rings, const Tiling& tiling);

    /// Room for values that need no destructor.
    template <typename Value> Value* allocate(std::size_t count)
    {
        return static_cast<Value*>(m_arena.allocate(count * sizeof(Value), alignof(Value)));
    }

private:
    /// For rings that need no clipping.
    BinnedEdges buildInside(const Polylines& rings, const Tiling& tiling);
    /// Writes the ring's points from `start` on, and returns the index after them.
    std::uint32_t addRing(std::span<const Point> ring, Point origin, FixedPoint* points, std::uint32_t start);
    const std::span<const BinnedEdges::Stretch>* fileByRow(const Tiling& tiling);

    std::pmr::monotonic_buffer_resource m_arena{std::size_t{1} << 16};
    std::vector<BinnedEdges::Stretch> m_stretches;
};

} // namespace spandrel::raster::coverage
