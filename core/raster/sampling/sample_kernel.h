#pragma once

#include "core/geometry/rect.h"
#include "core/raster/render_settings.h"

namespace spandrel::raster::sampling {

/// What a sample counts for in its own pixel and the eight around it, row by row.
using SampleWeights = std::array<float, 9>;

/// For a sample that stands for a part of its pixel: the filter's integral over that part. The weights that a pixel
/// gets from all parts of all pixels therefore add up to 1.
SampleWeights weightsOf(SampleFilter filter, const Rect& part);

/// One of `count` offsets from a pixel's centre that are evenly spread, and denser where the filter is higher.
Point filterOffset(SampleFilter filter, int index, int count);

} // namespace spandrel::raster::sampling
