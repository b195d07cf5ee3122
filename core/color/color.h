#pragma once

#include <cstdint>

namespace spandrel::inline color {

/// Names one of a drawing's swatches for as long as the program runs. 0 names none.
using SwatchKey = std::uint32_t;

/// A stored colour: sRGB values, and an alpha from 0 to 1 that is not multiplied in.
struct Color {
    std::uint8_t red = 0;
    std::uint8_t green = 0;
    std::uint8_t blue = 0;
    float alpha = 1;
    /// If the drawing has this swatch, the swatch's red, green and blue count in place of those above.
    SwatchKey swatch = 0;

    static constexpr Color black() { return {0, 0, 0, 1}; }
    static constexpr Color white() { return {255, 255, 255, 1}; }
    static constexpr Color transparent() { return {0, 0, 0, 0}; }

    constexpr Color withAlpha(float value) const { return {red, green, blue, value, swatch}; }
    constexpr Color withoutSwatch() const { return {red, green, blue, alpha}; }

    bool operator==(const Color&) const = default;
};

} // namespace spandrel::inline color
