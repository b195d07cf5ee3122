#pragma once

#include "core/raster/coverage/chains.h"
#include "core/raster/coverage/outline.h"

namespace spandrel {

/// The share of a pixel that is inside, if its winding number takes only two neighbouring values.
inline float coverageOf(float meanWinding, FillRule rule)
{
    const float turns = std::abs(meanWinding);
    if (rule == FillRule::NonZero)
        return std::min(turns, 1.0F);
    const int nearestEven = (static_cast<int>(turns) + 1) & ~1;
    return std::abs(turns - static_cast<float>(nearestEven));
}

/// Works out one figure's winding numbers in one tile. An edge adds its height to every pixel on its right, and to
/// the pixel that it crosses it adds the area on its right; a sum along each row then gives every pixel's mean.
class CellGrid {
public:
    /// The stretches of one outline, and where the tile starts in the area.
    struct Edges {
        const FixedPoint* points;
        std::span<const Outline::Stretch> stretches;
        Pixel corner;
        /// The pixels of the tile that the outline's box holds.
        PixelRect box;
    };

    enum class Cover : std::uint8_t { None, Partial, Whole };

    void addAreas(const Edges& edges);
    /// Also keeps each pixel's share of the edges.
    void addAreasAndChains(const Edges& edges, ChainStore& store);
    /// Counts the winding at one point of each pixel, given from the pixel's corner, so every mean is whole.
    void addPointSamples(const Edges& edges, FixedPoint sample);

    /// Empties the grid. For each pixel that edges
    /// cross and `wanted(y)` has, it calls `crossed(x, y, meanWinding, chain)`, which says what the pixel turned out
    /// to be. Then for the row it calls `covered(y, pixelsInside, pixelsPartlyInside)`.
    template <typename Wanted, typename Crossed, typename Covered>
    void drain(FillRule rule, Wanted wanted, Crossed crossed, Covered covered)
    {
        const std::int64_t insideBits = rule == FillRule::NonZero ? ~std::int64_t{0} : subpixels;
        std::int64_t atLeft = 0;
        for (int y = m_box.top; y < m_box.bottom; ++y) {
            atLeft += std::exchange(m_leftChange[y], 0);
            std::int64_t winding = atLeft;
            const RowMask touched = std::exchange(m_touched[y], 0);
            RowMask inside = (winding & insideBits) != 0 ? ~RowMask{0} : 0;
            const RowMask asked = wanted(y);
            RowMask whole = 0;
            RowMask partial = 0;
            const int row = indexOf(0, y);
            for (RowMask left = touched; left != 0; left &= left - 1) {
                const int x = std::countr_zero(left);
                const RowMask pixel = left & -left;
                const Cell cell = std::exchange(m_cells[row + x], {});
                winding += cell.height;
                // -pixel has this bit and all above it.
                inside ^= (inside ^ -RowMask{(winding & insideBits) != 0}) & -pixel;
                if ((asked & pixel) == 0)
                    continue;
                const float mean =
                    static_cast<float>(winding * (std::int64_t{2} * subpixels) - cell.area) * perDoubledArea;
                const Cover found = crossed(x, y, mean, cell.chain);
                whole |= found == Cover::Whole ? pixel : 0;
                partial |= found == Cover::Partial ? pixel : 0;
            }
            covered(y, ((inside & ~touched) | whole) & asked, partial);
        }
        m_leftChange[m_box.bottom] = 0;
    }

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

} // namespace spandrel
