#pragma once

#include "core/color/rgba.h"
#include "core/raster/coverage/tiling.h"

#include <vector>

namespace spandrel::raster {

/// From one row of a tile's colours to the next. The padding keeps a column from crowding into a few cache sets.
inline constexpr int colorStride = coverage::tileSize + 4;

struct PlaneKernels;

/// The loops over pixels. Masks pick the pixels of a tile's row.
struct Kernels {
    /// Of the instruction set.
    const char* name;
    /// Puts one colour behind what is there, in some rows of a tile. `masks` has an entry for each row.
    void (*fillBehind)(Rgba* tile, coverage::RowMask rows, const coverage::RowMask* masks, const Rgba& color);
    void (*paintBehind)(Rgba* pixels, int count, const Rgba* colors, float opacity);
    /// To 0xAARRGGBB, with alpha divided out or left multiplied in.
    void (*packStraight)(const Rgba* row, coverage::RowMask mask, std::uint32_t* out);
    void (*packPremultiplied)(const Rgba* row, coverage::RowMask mask, std::uint32_t* out);
    /// For filters.
    const PlaneKernels* planes;
};

/// A little over a half, so that a value which should be exactly 127.5 rounds up however it was reached.
inline constexpr float roundingBias = 0.502F;

/// To 16-bit red, green, blue and alpha, with alpha divided out.
void packWide(const Rgba* row, coverage::RowMask mask, std::uint16_t* out);

Kernels plainKernels();
/// For the instruction set that every processor of this kind has.
const PlaneKernels* baselinePlaneKernels();
/// For each instruction set that this processor has, the best first.
std::vector<Kernels> supportedKernels();

} // namespace spandrel::raster
