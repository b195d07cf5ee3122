#pragma once

#include "core/color/rgba.h"
#include "core/geometry/point.h"

#include <vector>

namespace spandrel::raster::effects {

/// Blurs rows of `width` pixels, with transparency beyond them. The cost grows with the deviation, in pixels.
void gaussianBlur(std::vector<Rgba>& pixels, int width, Point deviation);

} // namespace spandrel::raster::effects
