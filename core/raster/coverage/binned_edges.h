#pragma once

#include "core/geometry/flatten.h"
#include "core/raster/coverage/tiling.h"

#include <memory_resource>

namespace spandrel::raster::coverage {

/// A figure's rings in fixed point, clipped to the area and filed so that a tile finds its edges quickly.
struct BinnedEdges {
    static constexpr std::uint32_t edgesPerStretch = 12;

    /// A few consecutive edges and the box around them. A tile passes over a stretch that lies outside it, and of
    /// one that lies to its left it needs only the two ends.
    struct Stretch {
        FixedPoint low;
        FixedPoint high;
        std::uint32_t first;
        std::uint32_t last;
    };

    /// Stretches of whole rings, and how far those reach. A tile to either side passes over them all: what a ring
    /// adds on its way down it takes away on its way up.
    struct Rings {
        std::int32_t left = 0;
        std::int32_t right = 0;
        std::span<const Stretch> stretches;
    };

    const FixedPoint* points = nullptr;
    Rings all;
    /// The pixels, in the area, that its edges touch.
    PixelRect box;
    /// In the place of `all` for a long outline: each ring's stretches that reach each row of tiles.
    const std::span<const Rings>* byRow = nullptr;

    std::span<const Rings> ringsFor(int tileRow) const
    {
        return byRow != nullptr ? byRow[tileRow] : std::span(&all, 1);
    }
};

/// Makes outlines, which last until it is told that the tiles have passed them.
class EdgeBinner {
public:
    explicit EdgeBinner(const Tiling& tiling) : m_tiling(tiling), m_arenas(static_cast<std::size_t>(tiling.rows())) {}

    /// For the rows of tiles down to `lastRow`. Rings that reach far outside the area are clipped in place.
    BinnedEdges build(std::span<Polylines> parts, int lastRow);
    void releaseAbove(int row);

private:
    /// Room for values that need no destructor.
    template <typename Value> Value* allocate(std::size_t count)
    {
        return std::pmr::polymorphic_allocator<Value>(m_arena).allocate(count);
    }
    /// Writes the ring's points from `start` on, and returns the index after them.
    std::uint32_t addRing(std::span<const Point> ring, Point origin, FixedPoint* points, std::uint32_t start);
    const std::span<const BinnedEdges::Rings>* fileByRow();

    const Tiling& m_tiling;
    /// By the last row that needs them.
    std::vector<std::pmr::monotonic_buffer_resource> m_arenas;
    std::pmr::monotonic_buffer_resource* m_arena = nullptr;
    int m_released = 0;
    std::vector<BinnedEdges::Stretch> m_stretches;
};

} // namespace spandrel::raster::coverage
