#include "core/scene/render.h"

#include "core/document/failure.h"
#include "core/scene/shown_bounds.h"

#include <QCoreApplication>

namespace spandrel::inline scene {
namespace {

QImage::Format formatOf(raster::PixelLayout layout)
{
    switch (layout) {
    case raster::PixelLayout::Argb32Premultiplied: return QImage::Format_ARGB32_Premultiplied;
    case raster::PixelLayout::Rgba64: return QImage::Format_RGBA64;
    case raster::PixelLayout::Float: return QImage::Format_RGBA32FPx4_Premultiplied;
    case raster::PixelLayout::Argb32: break;
    }
    return QImage::Format_ARGB32;
}

} // namespace

View View::ofPage(const Document& document, double scale)
{
    const auto pixels = [&](double side) { return static_cast<int>(std::clamp(std::round(side * scale), 1.0, 1e9)); };
    return {Transform::scaling(scale, scale) * Transform::translation(-document.origin),
            {0, 0, pixels(document.width), pixels(document.height)}};
}

QImage renderImage(const Document& document, const View& view, raster::PixelLayout layout,
                   const raster::Execution& execution)
{
    evaluate(document, execution.cancelled);
    return renderImage(displayList(document, view).items, document.rendering, view.area, layout, execution);
}

QImage renderImage(const raster::DisplayItems& items, const raster::RenderSettings& settings, const PixelRect& area,
                   raster::PixelLayout layout, const raster::Execution& execution)
{
    if (area.isEmpty())
        return {};
    QImage image(area.width(), area.height(), formatOf(layout));
    if (image.isNull())
        throw Failure(QCoreApplication::translate("Document", "There is not enough memory for %1 × %2 pixels.")
                          .arg(area.width())
                          .arg(area.height()));
    raster::render(items, settings, {area, layout, image.bits(), image.bytesPerLine()}, execution);
    return image;
}

Rect drawnArea(const Document& document)
{
    constexpr PixelRect everywhere = PixelRect{}.grown(1 << 28);
    constexpr double roundingDust = 1e-6;
    const raster::DisplayList list = displayList(evaluate(document), document.rendering, {{}, everywhere});
    return PixelRect::covering(shownBounds(list.items, Flattening().tolerance).grown(-roundingDust), everywhere)
        .toRect();
}

} // namespace spandrel::inline scene
