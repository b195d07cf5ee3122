#pragma once

#include <cstdint>

namespace spandrel::inline color {

/// The modes of CSS Compositing and Blending, in its order.
enum class BlendMode : std::uint8_t {
    Normal,
    Multiply,
    Screen,
    Overlay,
    Darken,
    Lighten,
    ColorDodge,
    ColorBurn,
    HardLight,
    SoftLight,
    Difference,
    Exclusion,
    Hue,
    Saturation,
    Color,
    Luminosity,
    PlusLighter
};

} // namespace spandrel::inline color
