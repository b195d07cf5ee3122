#pragma once

#include <cmath>

namespace spandrel::inline color {

/// A colour while it is being mixed: red, green and blue multiplied by alpha, then alpha, each from 0 to 1.
/// It is the compiler's own vector type, so arithmetic on a whole colour is one instruction on any processor.
using Rgba = float __attribute__((vector_size(16)));

inline float alphaOf(Rgba color) { return color[3]; }
inline Rgba splat(float value) { return Rgba{value, value, value, value}; }

inline Rgba squareRoots(Rgba v) { return Rgba{std::sqrt(v[0]), std::sqrt(v[1]), std::sqrt(v[2]), std::sqrt(v[3])}; }

inline Rgba over(Rgba front, Rgba back) { return front + back * (1 - splat(alphaOf(front))); }

/// So nearly opaque that what lies behind cannot move a 16-bit value.
inline bool isOpaque(Rgba color) { return alphaOf(color) > 1 - 1e-6F; }

inline Rgba clamped(Rgba color)
{
    const Rgba low = color > 0 ? color : Rgba{};
    return low < 1 ? low : splat(1);
}

/// The colour with alpha divided out, and 1 in the place of alpha.
inline Rgba straightened(Rgba color)
{
    const Rgba alpha = splat(alphaOf(color));
    return clamped(color / (alpha > 1e-9F ? alpha : splat(1e-9F)));
}

/// What a luminance mask lets through, with the weights of CSS Masking.
inline float luminanceOf(Rgba color) { return 0.2125F * color[0] + 0.7154F * color[1] + 0.0721F * color[2]; }

} // namespace spandrel::inline color
