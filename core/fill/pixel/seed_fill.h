#pragma once

#include "core/fill/pixel/pixel_mask.h"
#include "core/geometry/step_observer.h"

#include <atomic>
#include <optional>

namespace spandrel::fill::pixel {

/// Rows of 0xAARRGGBB pixels with nothing between them: those of a Bitmap, or of a QImage in Format_ARGB32.
struct PixelGrid {
    const std::uint32_t* pixels = nullptr;
    int width = 0;
    int height = 0;

    const std::uint32_t* row(int y) const { return pixels + std::ptrdiff_t{y} * width; }
    std::uint32_t at(Pixel p) const { return row(p.y)[p.x]; }
    bool contains(Pixel p) const { return PixelRect{0, 0, width, height}.contains(p); }
};

struct Seeding {
    Pixel seed;
    /// 8-connected.
    bool crossesCorners = false;
    /// The largest channel difference from the seed's or the boundary's colour that still matches it.
    int tolerance = 0;
    /// Once this is true, the fill stops early.
    const std::atomic<bool>* cancelled = nullptr;
};

// None of these recurses. A seed outside the grid or on the boundary colour gives an empty mask.

/// The pixels of the seed's colour that are connected to it, neighbour by neighbour.
PixelMask floodFill(const PixelGrid& grid, const Seeding& seeding, StepObserver* observer = nullptr);

/// The pixels that can be reached without crossing `boundary`, neighbour by neighbour.
PixelMask boundaryFill(const PixelGrid& grid, const Seeding& seeding, std::uint32_t boundary,
                       StepObserver* observer = nullptr);

/// Either of them, a whole run at a time.
PixelMask spanFill(const PixelGrid& grid, const Seeding& seeding, std::optional<std::uint32_t> boundary = {},
                   StepObserver* observer = nullptr);

/// The run-by-run fill over any set of pixels: the part of `open` that is connected to the seed.
PixelMask connectedPart(PixelMask open, const Seeding& seeding);

constexpr bool pixelsMatch(std::uint32_t a, std::uint32_t b, int tolerance)
{
    const auto near = [&](int shift) {
        const int difference = static_cast<int>(a >> shift & 0xFFU) - static_cast<int>(b >> shift & 0xFFU);
        return static_cast<unsigned>(difference + tolerance) <= static_cast<unsigned>(2 * tolerance) ? 1 : 0;
    };
    // No branches, so that a loop over a row can be vectorised.
    return (near(0) & near(8) & near(16) & near(24)) != 0;
}

} // namespace spandrel::fill::pixel
