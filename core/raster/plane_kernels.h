#pragma once

#include "core/color/rgba.h"

#include <array>
#include <cstddef>

namespace spandrel::raster {

/// ab·a·b + a·a + b·b + c·c + constant: every Porter-Duff operator is one or two of these.
struct Polynomial {
    float ab = 0;
    float a = 0;
    float b = 0;
    float c = 0;
    float constant = 0;
};

/// slope·x below `knee`, and factor·(scale·x + shift)^exponent + offset from there on.
struct PowerCurve {
    float exponent = 1;
    float factor = 1;
    float offset = 0;
    float scale = 1;
    float shift = 0;
    float knee = 0;
    float slope = 0;
};

/// One row of a lit surface.
struct LitRow {
    using Vector = std::array<float, 3>;

    /// To the light from the row's first pixel, at height zero.
    Vector toLight{};
    /// What each step along the row, and each unit of alpha, takes off that. Zero for a distant light.
    float pixelWidth = 0;
    float surfaceScale = 0;
    float reflectance = 1;
    /// Zero for diffuse light.
    float specularExponent = 0;
    bool isSpot = false;
    Vector spotAxis{};
    float focus = 1;
    float coneCosine = 0;
};

/// Loops over runs of one channel. Unless one is said to be exact, it reads and writes up to `overrun` floats past
/// `count`. Results are held between 0 and 1, except those of sum().
struct PlaneKernels {
    static constexpr std::size_t overrun = 64;

    void (*polynomial)(float* out, const float* a, const float* b, const float* c, const Polynomial& k,
                       std::size_t count);
    /// The weighted sum of `terms` runs, and a bias.
    void (*sum)(float* out, const float* const* runs, const float* weights, std::size_t terms, float bias,
                std::size_t count);
    /// Zero where the divisor is.
    void (*quotient)(float* out, const float* dividend, const float* divisor, std::size_t count);
    void (*curve)(float* out, const float* in, const PowerCurve& curve, std::size_t count);
    /// How much light each pixel gives back, not held below 1. The normals have a z of 1.
    void (*light)(float* out, const float* alpha, const float* normalX, const float* normalY, const LitRow& row,
                  std::size_t count);
    /// Exact. The greater or the lesser of each pair.
    void (*extreme)(float* out, const float* a, const float* b, bool greater, std::size_t count);
    /// Exact. Channels that are null are left out.
    void (*separate)(const std::array<float*, 4>& out, const Rgba* pixels, std::size_t count);
    /// Exact. Channels that are null come from `constant`.
    void (*interleave)(Rgba* out, const std::array<const float*, 4>& channels, const Rgba& constant, std::size_t count);
};

} // namespace spandrel::raster
