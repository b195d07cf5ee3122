#pragma once

#include "core/color/color.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace spandrel::inline color {

/// Rows of sRGB pixels as 0xAARRGGBB, alpha not multiplied in: the layout of QImage::Format_ARGB32.
struct Bitmap {
    int width = 0;
    int height = 0;
    std::vector<std::uint32_t> pixels;
};

constexpr Color colorOfArgb(std::uint32_t argb)
{
    return {static_cast<std::uint8_t>(argb >> 16), static_cast<std::uint8_t>(argb >> 8),
            static_cast<std::uint8_t>(argb), static_cast<float>(argb >> 24) * (1.0F / 255)};
}

/// Zero for every colour that is wholly transparent.
inline std::uint32_t argbOf(Color color)
{
    const auto alpha = static_cast<std::uint32_t>(std::lround(std::clamp(color.alpha, 0.0F, 1.0F) * 255));
    return alpha == 0 ? 0 : alpha << 24 | std::uint32_t{color.red} << 16 | std::uint32_t{color.green} << 8 | color.blue;
}

} // namespace spandrel::inline color
