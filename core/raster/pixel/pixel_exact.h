#pragma once

#include "core/raster/display_list.h"
#include "core/raster/render_settings.h"
#include "core/scan/span.h"

namespace spandrel::raster::pixel {

/// A drawing reduced to whole pixels by the classic algorithms.
struct PixelDrawing {
    /// In any order. They may overlap; each pixel is painted once.
    std::vector<scan::Span> spans;
    /// Replaces the drawing's brush where the algorithm itself gives colour or coverage.
    /// Its transform leads to device pixels.
    std::shared_ptr<const ImageBrush> colors;
};

/// Whether the drawing's pixels come from pixelExact() and not from its outline.
bool isPixelExact(const Drawing& drawing, const RenderSettings& settings);

/// The pixels inside `view` of a drawing for which isPixelExact() holds. They do not depend on `view`.
PixelDrawing pixelExact(const Drawing& drawing, const RenderSettings& settings, const PixelRect& view);

} // namespace spandrel::raster::pixel
