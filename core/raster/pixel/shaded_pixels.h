#pragma once

#include "core/raster/pixel/pixel_exact.h"
#include "core/scan/line.h"

namespace spandrel::raster::pixel {

// Drawings whose algorithm gives a colour or a coverage for each pixel. Points are in scan coordinates.

/// A line of one pixel with a colour at each end.
PixelDrawing shadedLine(Pixel from, Pixel to, const ShadedBrush& brush, BlendSpace space, const PixelRect& view);

/// An antialiased hairline.
PixelDrawing areaLine(Point from, Point to, LineCap cap, Color color, const PixelRect& view);

/// The colours of a picture on those spans, which do not overlap. `toPicture` leads to the bitmap's pixels.
std::shared_ptr<const ImageBrush> perspectiveColors(const Bitmap& picture, const Homography& toPicture,
                                                    const std::vector<scan::Span>& spans);

} // namespace spandrel::raster::pixel
