#pragma once

#include "core/clip/line_clippers.h"
#include "core/geometry/flatten.h"

namespace spandrel::raster::pixel {

// Geometry past the scan algorithms' range is cut at a fixed box. Cutting it at the view would move its pixels.

bool isInScanRange(Point p);
std::optional<clip::LineSegment> partInScanRange(const clip::LineSegment& line);
/// Keeps the fill of the outline.
void keepInScanRange(Polylines& outline);

} // namespace spandrel::raster::pixel
