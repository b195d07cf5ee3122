#pragma once

#include "core/raster/coverage/binned_edges.h"
#include "core/raster/edge_kernels.h"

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

/// A figure's edges in one pixel, if they were kept.
struct PixelLine {
    std::uint32_t pieces;
    std::int32_t tangle;

    /// Whether they form one line that cannot cross itself. The winding number then has two values in the pixel, one
    /// apart, and its mean gives the coverage exactly.
    bool isSimple() const { return tangle <= PieceSums::simpleTangle; }
};

/// Some pixels of a tile.
struct TileMask {
    /// The rows that have any. The masks of other rows mean nothing.
    RowMask rows = 0;
    std::array<RowMask, tileSize> inside{};
};

/// What one figure covers in one tile: the pixels that are wholly inside, and those that its edges cross.
struct TileCover : TileMask {
    struct Crossed {
        float meanWinding;
        TilePixel pixel;
        PixelLine line;
    };

    std::span<const Crossed> crossed() const { return std::span(crossedPixels).first(crossedCount); }

    /// With one to spare.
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
        std::span<const BinnedEdges::Rings> rings;
        Pixel corner;
    };

    explicit CellGrid(const EdgeKernels& kernels) : m_kernels(kernels) {}

    /// Works in the store's spare room.
    void addAreas(const Edges& edges, PieceStore& store);
    /// Also keeps each pixel's share of the edges.
    void addAreasAndPieces(const Edges& edges, PieceStore& store);
    /// Counts the winding at one point of each pixel, given from the pixel's corner, so every mean is whole.
    void addPointSamples(const Edges& edges, FixedPoint sample);

    /// Empties the grid, and tells of the pixels that `wanted`, a mask for each row, has.
    void drain(FillRule rule, RowMask wantedRows, const RowMask* wanted, TileCover& out);

private:
    struct Cell {
        /// To the left of the edges.
        float area;
        std::int32_t height;
        PixelLine line;
    };

    template <bool KeepsPieces> void addEdges(const Edges& edges, PieceStore& store);
    /// Empties `m_waiting` into the cells.
    template <bool KeepsPieces> void addWaiting(PieceStore& store);
    /// Writes those parts of a line that are in the tile, and returns the place after them.
    TileEdges::Edge* addNearEdges(std::span<const FixedPoint> line, FixedPoint corner, TileEdges::Edge* out);
    /// Leaves the part of an edge that is in the tile, if any, and accounts for the part on its left.
    bool cutToTile(FixedPoint& from, FixedPoint& to);
    /// An edge to the left of the tile, between two heights.
    void addLeftEdge(int from, int to);

    const EdgeKernels& m_kernels;
    TileEdges m_waiting;
    PieceSums m_sums;
    /// The rows that have touched cells or a change on the left.
    RowMask m_rows = 0;
    Cell m_cells[tileSize * rowStride] = {};
    RowMask m_touched[tileSize] = {};
    /// From each row to the next, the change in the height of all edges left of the tile.
    std::int64_t m_leftChange[tileSize + 2] = {};
};

} // namespace spandrel::raster::coverage
