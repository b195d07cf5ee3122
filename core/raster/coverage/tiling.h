#pragma once

#include "core/geometry/rect.h"

#include <bit>
#include <cstdint>

namespace spandrel::raster::coverage {

/// A row of a tile is then one machine word, with a bit for each pixel.
inline constexpr int tileSize = 64;
using RowMask = std::uint64_t;

/// Bits `from` up to, but not including, `to`. The range must not be empty.
constexpr RowMask bitRange(int from, int to) { return ~RowMask{0} >> (tileSize - (to - from)) << from; }

template <typename Visit> void forEachBit(RowMask bits, Visit visit)
{
    for (; bits != 0; bits &= bits - 1)
        visit(std::countr_zero(bits));
}

struct BitRun {
    int first;
    int end;
};

/// Removes the lowest run of set bits, of which there must be one.
constexpr BitRun takeRun(RowMask& bits)
{
    // The carry passes through the run and sets the bit after it.
    const RowMask carried = bits + (bits & -bits);
    const BitRun run{std::countr_zero(bits), std::countr_zero(carried)};
    bits &= carried;
    return run;
}

/// The runs of `bits` that have one of `starts` as their first bit. A start may also lie alone between runs.
constexpr RowMask runsFrom(RowMask starts, RowMask bits)
{
    // The carry from a start passes through its run and clears it.
    return bits & ~(bits + starts);
}

/// The lowest bit of each aligned group of four that is all set.
///
///     0111 1111 1100  ->  0000 0001 0000
constexpr RowMask fullFours(RowMask bits)
{
    const RowMask pairs = bits & bits >> 1;
    return pairs & pairs >> 2 & 0x1111'1111'1111'1111;
}

/// Calls `visit(first, count)` for each run of set bits.
template <typename Visit> void forEachRun(RowMask bits, Visit visit)
{
    while (bits != 0) {
        const BitRun run = takeRun(bits);
        visit(run.first, run.end - run.first);
    }
}

/// From one row of a tile's values to the next. The padding keeps a column from crowding into a few cache sets.
inline constexpr int rowStride = tileSize + 4;

/// A pixel of a tile. Its column, its row and its index each have a field, so a step is one addition to all three.
struct TilePixel {
    static constexpr std::int32_t perColumn = 1 + (1 << 16);
    static constexpr std::int32_t perRow = (1 << 8) + (rowStride << 16);

    std::int32_t fields;

    static constexpr TilePixel at(int x, int y) { return {x * perColumn + y * perRow}; }
    constexpr int x() const { return fields & 0xFF; }
    constexpr int y() const { return fields >> 8 & 0xFF; }
    constexpr std::size_t index() const { return static_cast<std::uint32_t>(fields) >> 16; }
    constexpr RowMask bit() const { return RowMask{1} << (fields & (tileSize - 1)); }
};

/// Edges are held in fixed point, so shared edges match and coverage cancels exactly. With 14 bits, a cross product
/// of two vectors within a pixel still fits 32 bits.
inline constexpr int subpixelBits = 14;
inline constexpr int subpixels = 1 << subpixelBits;
/// The longest side, in pixels, of an area whose fixed-point coordinates and their differences fit 32 bits.
inline constexpr int largestFixedSide = 1 << 15;

struct FixedPoint {
    std::int32_t x;
    std::int32_t y;

    bool operator==(const FixedPoint&) const = default;
};

/// How an area of device pixels is cut into tiles. Positions "in the area" are measured from its top left corner.
struct Tiling {
    PixelRect area;
    /// Tiles overlap their neighbours by this many pixels on each side, for filters wider than a pixel.
    int apron = 0;

    constexpr int step() const { return tileSize - 2 * apron; }
    constexpr int columns() const { return (area.width() + step() - 1) / step(); }
    constexpr int rows() const { return (area.height() + step() - 1) / step(); }
    /// Where a column or a row of tiles starts in the area, apron included.
    constexpr int start(int index) const { return index * step() - apron; }
    /// The first and last column or row of tiles that holds a position in the area.
    constexpr int firstAt(int position) const { return std::max(0, position - apron) / step(); }
    constexpr int lastAt(int position) const { return std::max(0, position + apron) / step(); }
};

} // namespace spandrel::raster::coverage
