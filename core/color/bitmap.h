#pragma once

#include "core/color/color.h"

#include <vector>

namespace spandrel {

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

} // namespace spandrel
