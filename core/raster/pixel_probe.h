#pragma once

#include "core/raster/display_list.h"
#include "core/raster/render_settings.h"

namespace spandrel::raster {

/// Red, green, blue and alpha from 0 to 1, alpha not multiplied in.
using Channels = std::array<double, 4>;

/// One term of a pixel's mean.
struct PixelPart {
    /// A piece's corners, or a sample's one point, measured from the pixel's top left corner.
    Ring outline;
    double weight = 0;
    /// Stored values.
    Channels color = {};
};

struct PixelProbe {
    /// Their weights add up to 1.
    std::vector<PixelPart> parts;
    /// The mean, before and after the gamma curve turns light back into a value.
    Channels light = {};
    Channels value = {};
};

/// How one device pixel comes about under `settings`.
PixelProbe probePixel(const DisplayItems& items, const RenderSettings& settings, Pixel pixel);

} // namespace spandrel::raster
