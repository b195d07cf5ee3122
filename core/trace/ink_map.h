#pragma once

#include "core/color/bitmap.h"

namespace spandrel::trace {

/// How much ink lies on each pixel of an image: 0 on bare paper, whatever its tint, light and grain, and 255 in solid
/// ink. The edge of a line is where it passes half.
struct InkMap {
    int width = 0;
    int height = 0;
    std::vector<std::uint8_t> cover = {};
    /// That of solid ink.
    Color color = Color::black();

    std::size_t indexOf(int x, int y) const
    {
        return static_cast<std::size_t>(y) * static_cast<std::size_t>(width) + static_cast<std::size_t>(x);
    }
    /// Beyond the image there is none.
    int at(int x, int y) const { return x >= 0 && y >= 0 && x < width && y < height ? cover[indexOf(x, y)] : 0; }
};

/// Ink is what is darker than the paper around it. Transparency counts as white paper, unless nothing on it is dark:
/// then all that is painted is ink. Watches the CancellationScope.
InkMap inkOf(const Bitmap& image);

} // namespace spandrel::trace
