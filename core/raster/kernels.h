#pragma once

#include "core/color/rgba.h"
#include "core/raster/coverage/tiling.h"

#include <vector>

namespace spandrel::raster {

struct EdgeKernels;
struct PlaneKernels;
struct UnitGradient;

/// The loops over pixels. Masks pick the pixels of a tile's row.
struct Kernels {
    /// Of the instruction set.
    const char* name;
    /// Puts one colour behind what is there, in some rows of a tile. `masks` has an entry for each row.
    void (*fillBehind)(Rgba* tile, coverage::RowMask rows, const coverage::RowMask* masks, const Rgba& color);
    void (*paintBehind)(Rgba* pixels, int count, const Rgba* colors, float opacity);
    /// Writes one 0xAARRGGBB in some rows.
    void (*fillPacked)(unsigned char* first, std::ptrdiff_t bytesPerRow, coverage::RowMask rows,
                       const coverage::RowMask* masks, std::uint32_t argb);
    /// To 0xAARRGGBB, with alpha divided out or left multiplied in. They leave zero behind, ready for the next tile.
    void (*packStraight)(Rgba* row, coverage::RowMask mask, std::uint32_t* out);
    void (*packPremultiplied)(Rgba* row, coverage::RowMask mask, std::uint32_t* out);
    /// For a row of pixels, from the one at (x, y).
    void (*shadeGradient)(const UnitGradient& gradient, float x, float y, int count, Rgba* out);
    const EdgeKernels* edges;
    /// For filters.
    const PlaneKernels* planes;
};

/// A little over a half, so that a value which should be exactly 127.5 rounds up however it was reached.
inline constexpr float roundingBias = 0.502F;

/// To 16-bit red, green, blue and alpha, with alpha divided out.
void packWide(const Rgba* row, coverage::RowMask mask, std::uint16_t* out);

Kernels plainKernels();
/// Fills in those that have no plain form, for the instruction set that every processor of this kind has.
Kernels withBaselineKernels(Kernels kernels);
/// For each instruction set that this processor has, the best first.
std::vector<Kernels> supportedKernels();

} // namespace spandrel::raster
