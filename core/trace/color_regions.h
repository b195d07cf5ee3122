#pragma once

#include "core/color/bitmap.h"
#include "core/geometry/path.h"
#include "core/trace/limits.h"

namespace spandrel::trace {

struct ColorOptions {
    /// The most that there may be, besides transparency. Zero: as many as stand out clearly.
    std::size_t colors = 0;
    /// A smaller area takes the colour around it.
    double speckArea = 4;
    /// Multiplies how far curves may stray from the borders.
    double smoothing = 1;
};

struct ColorRegion {
    /// Its index among the colours.
    std::size_t color;
    /// With its holes, under either fill rule.
    Path path;
};

/// Regions that do not overlap, and cover all that is not transparent.
struct ColorRegions {
    /// Each is used by a region.
    std::vector<Color> colors;
    std::vector<ColorRegion> regions;
};

/// A region for each connected area. A border is fitted once, so both its regions have the very same segments.
/// Throws PastLimit, and watches the CancellationScope.
ColorRegions colorRegionsOf(const Bitmap& image, const ColorOptions& options, const Progress& progress);

/// A region for each colour, which has exactly the squares of its pixels. Throws PastLimit.
ColorRegions pixelRegionsOf(const Bitmap& image);

} // namespace spandrel::trace
