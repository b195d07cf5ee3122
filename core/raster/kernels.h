#pragma once

#include "core/color/rgba.h"

#include <cstdint>

namespace spandrel {

/// The loops over rows of pixels.
struct Kernels {
    /// Puts one colour, or a row of colours, behind what is there.
    void (*fillBehind)(Rgba* pixels, int count, const Rgba& color);
    void (*paintBehind)(Rgba* pixels, int count, const Rgba* colors, float opacity);
    /// To 0xAARRGGBB, with alpha divided out or left multiplied in.
    void (*packStraight)(const Rgba* pixels, int count, std::uint32_t* out);
    void (*packPremultiplied)(const Rgba* pixels, int count, std::uint32_t* out);
};

/// A little over a half, so that a value which should be exactly 127.5 rounds up however it was reached.
inline constexpr float roundingBias = 0.502F;

/// To 16-bit red, green, blue and alpha, with alpha divided out.
void packWide(const Rgba* pixels, int count, std::uint16_t* out);

Kernels plainKernels();
/// For the best instruction set that this processor has.
Kernels vectorKernels();

} // namespace spandrel
