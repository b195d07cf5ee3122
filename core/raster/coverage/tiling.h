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

/// Calls `visit(first, count)` for each run of set bits.
template <typename Visit> void forEachRun(RowMask bits, Visit visit)
{
    while (bits != 0) {
        const BitRun run = takeRun(bits);
        visit(run.first, run.end - run.first);
    }
}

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
