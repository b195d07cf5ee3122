#pragma once

#include <cstdint>

namespace spandrel::inline color {

/// A stored colour: sRGB values, and an alpha from 0 to 1 that is not multiplied in.
struct Color {
    std::uint8_t red = 0;
    std::uint8_t green = 0;
    std::uint8_t blue = 0;
    float alpha = 1;

    static constexpr Color black() { return {0, 0, 0, 1}; }
    static constexpr Color white() { return {255, 255, 255, 1}; }
    static constexpr Color transparent() { return {0, 0, 0, 0}; }

    constexpr Color withAlpha(float value) const { return {red, green, blue, value}; }

    bool operator==(const Color&) const = default;
};

} // namespace spandrel::inline color
