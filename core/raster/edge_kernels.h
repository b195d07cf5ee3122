#pragma once

#include "core/raster/coverage/pieces.h"

#include <array>

namespace spandrel::raster {

/// A kernel reads and writes up to this many values past those that count.
inline constexpr std::size_t mostEdgeLanes = 8;

/// Straight edges within a tile, in fixed point from its corner.
struct TileEdges {
    static constexpr std::size_t capacity = 64;
    /// An edge enters a pixel for each row and each column that it reaches.
    static constexpr std::size_t mostPieces = capacity * 2 * coverage::tileSize;

    struct Edge {
        coverage::FixedPoint from;
        coverage::FixedPoint to;
    };

    std::size_t count = 0;
    std::array<Edge, capacity> edges{};
};

/// What each piece adds to its pixel.
struct PieceSums {
    template <typename Value> using Values = std::array<Value, 1 + TileEdges::mostPieces + mostEdgeLanes>;

    /// The most tangle of a single line that cannot cross itself. Starting a line in a pixel counts 2, and each
    /// reversal of x or of y along it counts 1; a loop needs both.
    static constexpr std::int32_t simpleTangle = 3;

    /// These start at index 1. `pixels` has the fields of a TilePixel, and at index 0 those of the piece before.
    Values<std::int32_t> pixels;
    Values<std::int32_t> heights;
    /// To its left, as a share of the pixel, with the sign of its height.
    Values<float> areas;
    Values<std::int32_t> tangles;
    /// Of the tile, from the first that has a piece to the last.
    coverage::RowMask rows;
};

/// The edges in one pixel, and the figures that each has on its two sides.
///
/// The pixel is swept as PackedPoint sorts, so even a level edge has a top and a bottom. A ray from the left finds the
/// windings beside each edge's top. All tests are exact, and of two edges that coincide the earlier one lies left.
struct PixelEdges {
    static constexpr std::size_t capacity = 192;
    static constexpr std::size_t mostFigures = 16;
    template <typename Value> using Values = std::array<Value, capacity>;

    struct Figure {
        /// The index after its last edge.
        std::size_t end;
        float meanWinding;
        /// The bits of a winding number that put a point inside.
        std::int32_t insideBits;
        /// Its winding at the pixel's top left corner. The kernel finds it: the edges fix all windings up to a whole
        /// number, and the mean fixes that.
        std::int32_t atCorner = 0;
    };

    std::size_t count = 0;
    std::size_t figureCount = 0;
    std::array<Figure, mostFigures> figures{};
    Values<coverage::PackedPoint> froms{};
    Values<coverage::PackedPoint> tos{};
    Values<std::int32_t> figureOf{};

    // The kernel finds the rest.
    Values<coverage::PackedPoint> tops{};
    Values<coverage::PackedPoint> bottoms{};
    /// What crossing it from left to right adds to its figure's winding.
    Values<std::int32_t> turns{};
    /// What it adds to the face on its right and takes from that on its left: the area on its right, and where it
    /// meets the pixel's left side, the area below that point.
    Values<float> areas{};
    /// The faces beside its top, with a bit for each figure that they lie in.
    Values<std::int32_t> lefts{};
    Values<std::int32_t> rights{};
    /// A bit for each edge that crosses it, or that is another part of the same line, 64 edges to an array. The
    /// kernel only sets bits.
    std::array<Values<std::uint64_t>, capacity / 64> crossers{};
    /// For each figure, left of each edge's top.
    std::array<Values<std::int32_t>, mostFigures> windings{};
};

/// Some pixels with few edges each, side by side. It is measured in the same way as PixelEdges.
struct PixelBatch {
    static constexpr std::size_t mostEdges = 12;
    static constexpr std::size_t mostFigures = 4;
    static constexpr std::size_t mostFaces = 1 << mostFigures;
    template <typename Value> using Lanes = std::array<Value, mostEdgeLanes>;

    /// Each figure has a byte of a word.
    static constexpr std::int32_t unitOf(std::size_t figure) { return 1 << 8 * figure; }

    std::size_t count = 0;
    /// The most that a pixel has. The others' spare edges are empty.
    std::size_t edgeCount = 0;
    std::size_t figureCount = 0;
    /// A face with less of the pixel is left out.
    float smallestFace = 0;
    std::array<Lanes<coverage::PackedPoint>, mostEdges> froms{};
    std::array<Lanes<coverage::PackedPoint>, mostEdges> tos{};
    /// Of each edge's figure.
    std::array<Lanes<std::int32_t>, mostEdges> units{};
    std::array<Lanes<float>, mostFigures> meanWindings{};
    /// In each figure's byte, those of a winding's low seven bits that put a point inside.
    Lanes<std::int32_t> insideBits{};

    // The kernel finds the rest.
    /// By face, which has a bit for each figure that it lies in. They sum to 1.
    std::array<Lanes<float>, mostFaces> areas{};
    /// Not 0 where two edges run together for only a part of their way, or a winding is too large.
    Lanes<std::int32_t> failed{};
};

/// The loops over edges.
struct EdgeKernels {
    /// Cuts edges at the pixel borders, alike in both directions, and returns the number of pieces. An edge that is
    /// empty or runs along a level border parts no pixel, and gives none.
    /// `froms` and `tos` must follow the piece before the first.
    std::size_t (*cut)(const TileEdges& edges, coverage::PackedPoint* froms, coverage::PackedPoint* tos,
                       PieceSums& sums);
    void (*findSides)(PixelEdges& edges);
    void (*measureFaces)(PixelBatch& batch);
};

} // namespace spandrel::raster
