#pragma once

#include "core/raster/renderer.h"
#include "core/scene/evaluate.h"

#include <QImage>

namespace spandrel::inline scene {

/// Which pixels of a document to make.
struct View {
    Transform pageToDevice;
    PixelRect area;

    /// The whole page at its own size times `scale`.
    static View ofPage(const Document& document, double scale = 1);
};

/// What the view can show, with the page's background behind it. Objects off the page are not cut away.
raster::DisplayList displayList(const Document& document, const View& view);
/// One item, with its own transform; `view.pageToDevice` leads from its parent's coordinates.
raster::DisplayList displayList(const ItemPtr& item, const raster::RenderSettings& settings, const View& view);

/// Any thread may call these. They throw std::exception if the picture is too large for memory or passes a limit.
QImage renderImage(const Document& document, const View& view, raster::PixelLayout layout = raster::PixelLayout::Argb32,
                   const raster::Execution& execution = {});
QImage renderImage(const raster::DisplayItems& items, const raster::RenderSettings& settings, const PixelRect& area,
                   raster::PixelLayout layout = raster::PixelLayout::Argb32, const raster::Execution& execution = {});

/// The box around all that the objects paint, on the page or off it. It has no size if they paint nothing.
/// It lies on whole pixels, so that cropping to it does not change how an edge falls on them.
Rect drawnArea(const Document& document);

} // namespace spandrel::inline scene
