#pragma once

#include <cstdint>
#include <vector>

namespace spandrel {

/// Rows of sRGB pixels as 0xAARRGGBB, alpha not multiplied in: the layout of QImage::Format_ARGB32.
struct Bitmap {
    int width = 0;
    int height = 0;
    std::vector<std::uint32_t> pixels;
};

} // namespace spandrel
