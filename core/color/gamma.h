#pragma once

#include <cstdint>

namespace spandrel::inline color {

/// The curve between stored values and light, both from 0 to 1.
struct Gamma {
    static constexpr double smallestExponent = 1;
    static constexpr double largestExponent = 3;

    /// Light is value^exponent. Zero stands for the sRGB curve.
    double exponent = 0;

    static constexpr Gamma srgb() { return {0}; }
    constexpr bool isSrgb() const { return exponent == 0; }

    double toLight(double value) const;
    double toValue(double light) const;

    bool operator==(const Gamma&) const = default;
};

/// Where opacity and gradients mix: in stored values or in light.
enum class BlendSpace : std::uint8_t { Srgb, Linear };

} // namespace spandrel::inline color
