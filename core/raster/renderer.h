#pragma once

#include "core/raster/display_list.h"
#include "core/raster/render_settings.h"

#include <atomic>
#include <functional>
#include <string>

namespace spandrel::raster {

enum class PixelLayout : std::uint8_t {
    Argb32,              ///< 0xAARRGGBB, as QImage::Format_ARGB32.
    Argb32Premultiplied, ///< As QImage::Format_ARGB32_Premultiplied.
    Rgba64,              ///< Four 16-bit channels, as QImage::Format_RGBA64.
    Float                ///< An Rgba, in the blend space.
};

constexpr std::ptrdiff_t bytesPerPixel(PixelLayout layout)
{
    return layout == PixelLayout::Float ? 16 : layout == PixelLayout::Rgba64 ? 8 : 4;
}

/// Memory for the device pixels of `area`.
struct Surface {
    PixelRect area;
    PixelLayout layout = PixelLayout::Argb32;
    unsigned char* firstRow = nullptr;
    std::ptrdiff_t bytesPerRow = 0;
};

/// How the work is done. None of it changes the picture by more than rounding.
struct Execution {
    /// Zero: every core.
    int threads = 0;
    /// Leaves the vector kernels out.
    bool plain = false;
    /// Once this is true, rendering stops early and the pixels are undefined.
    const std::atomic<bool>* cancelled = nullptr;

    int threadCount() const;
};

/// Overwrites every pixel of the surface.
void render(const DisplayItems& items, const RenderSettings& settings, const Surface& surface,
            const Execution& execution = {});

/// Renders the area from the top, and shows `visit` each band of rows in memory that lasts for that call. The bands are
/// a small part of the area where that costs no time, and do not depend on the number of threads. Stops, and returns
/// false, when `visit` does.
bool renderInBands(const DisplayItems& items, const RenderSettings& settings, const PixelRect& area, PixelLayout layout,
                   const std::function<bool(const Surface&)>& visit, const Execution& execution = {});

Bitmap renderBitmap(const DisplayItems& items, const RenderSettings& settings, const PixelRect& area,
                    const Execution& execution = {});

/// The name of the instruction set that the vector kernels use on this machine.
std::string simdName();

} // namespace spandrel::raster
