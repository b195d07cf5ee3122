#pragma once

#include "core/raster/coverage/binned_edges.h"
#include "core/raster/coverage/chains.h"

namespace spandrel::raster::coverage {

/// The share of a pixel that is inside, if its winding number takes only two neighbouring values.
inline float coverageOf(float meanWinding, FillRule rule)
{
    const float turns = std::abs(meanWinding);
    if (rule == FillRule::NonZero)
        return std::min(turns, 1.0F);
    const int nearestEven = (static_cast<int>(turns) + 1) & ~1;
    return std::abs(turns - static_cast<float>(nearestEven));
}

/// What one figure covers in one tile.
struct TileCover {
    struct Crossed {
        float meanWinding;
        /// The first of the figure's chains there, if chains were kept.
        std::uint32_t chain;
        std::uint16_t x;
        std::uint16_t y;
    };

    std::span<const Crossed> crossed() const { return std::span(crossedPixels).first(crossedCount); }

    /// The rows that have pixels wholly inside. The masks of the box's other rows are zero.
    RowMask rows = 0;
    std::array<RowMask, tileSize> inside{};
    /// The pixels that edges cross, and one spare.
    std::array<Crossed, tileSize * tileSize + 1> crossedPixels{};
    std::size_t crossedCount = 0;
};

/// Works out one figure's winding numbers in one tile. An edge adds its height to every pixel on its right, and to
/// the pixel that it crosses it adds the area on its right; a sum along each row then gives every pixel's mean.
class CellGrid {
public:
    /// The stretches of one outline, and where the tile starts in the area.
    struct Edges {
        const FixedPoint* points;
        std::span<const BinnedEdges::Stretch> stretches;
        Pixel corner;
        /// The pixels of the tile that the outline's box holds.
        PixelRect box;
    };

    void addAreas(const Edges& edges);
    /// Also keeps each pixel's share of the edges.
    void addAreasAndChains(const Edges& edges, ChainStore& store);
    /// Counts the winding at one point of each pixel, given from the pixel's corner, so every mean is whole.
    void addPointSamples(const Edges& edges, FixedPoint sample);

    /// Empties the grid, and tells of the pixels that `wanted`, a mask for each row, has.
    void drain(FillRule rule, const RowMask* wanted, TileCover& out);

private:
    template <bool KeepsChains> friend class EdgeWalker;

    struct Cell {
        /// Twice the area to the left of the edges.
        std::int64_t area;
        std::int32_t height;
        std::uint32_t chain;
    };

    static constexpr float perDoubledArea = 0.5F / subpixels / subpixels;

    /// Cells are packed to the figure's box, so a small figure's stay in the fastest cache.
    int indexOf(int x, int y) const { return (y - m_box.top) * m_box.width() + x - m_box.left; }
    /// An edge to the left of the tile, between two heights.
    void addLeftEdge(int from, int to);

    PixelRect m_box;
    Cell m_cells[tileSize * tileSize] = {};
    RowMask m_touched[tileSize] = {};
    /// From each row to the next, the change in the height of all edges left of the tile.
    std::int64_t m_leftChange[tileSize + 2] = {};
};

} // namespace spandrel::raster::coverage
