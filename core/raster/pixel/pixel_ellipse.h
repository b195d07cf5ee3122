#pragma once

#include "core/raster/display_list.h"
#include "core/scan/algorithm_choice.h"
#include "core/scan/span.h"

namespace spandrel::raster::pixel {

/// The pixels that an upright ellipse with these device bounds fills or outlines: those whose centres lie in the
/// bounds, border included, but with a size that does not change as the ellipse moves by part of a pixel.
PixelRect ellipseBox(const Rect& bounds);

/// The device bounds of a figure that is an upright ellipse which appendEllipse() can draw.
std::optional<Rect> uprightEllipse(const Figure& figure);

/// Appends the stroke or the fill of that ellipse, symmetric about both its axes.
void appendEllipse(const Figure& figure, const Rect& bounds, const scan::AlgorithmChoice& algorithms,
                   const PixelRect& view, std::vector<scan::Span>& out);

} // namespace spandrel::raster::pixel
