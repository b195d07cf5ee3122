#include "core/document/render.h"

#include "core/document/failure.h"

#include <QCoreApplication>

namespace spandrel {
namespace {

QImage::Format formatOf(PixelLayout layout)
{
    switch (layout) {
    case PixelLayout::Argb32Premultiplied: return QImage::Format_ARGB32_Premultiplied;
    case PixelLayout::Rgba64: return QImage::Format_RGBA64;
    case PixelLayout::Argb32: break;
    }
    return QImage::Format_ARGB32;
}

} // namespace

View View::ofPage(const Document& document, double scale)
{
    const auto pixels = [&](double side) { return static_cast<int>(std::clamp(std::round(side * scale), 1.0, 1e9)); };
    return {Transform::scaling(scale, scale), {0, 0, pixels(document.width), pixels(document.height)}};
}

QImage renderImage(const Document& document, const View& view, PixelLayout layout, const Execution& execution)
{
    return renderImage(displayList(document, view).items, document.rendering, view.area, layout, execution);
}

QImage renderImage(const DisplayItems& items, const RenderSettings& settings, const PixelRect& area, PixelLayout layout,
                   const Execution& execution)
{
    if (area.isEmpty())
        return {};
    QImage image(area.width(), area.height(), formatOf(layout));
    if (image.isNull())
        throw Failure(QCoreApplication::translate("Document", "There is not enough memory for %1 × %2 pixels.")
                          .arg(area.width())
                          .arg(area.height()));
    render(items, settings, {area, layout, image.bits(), image.bytesPerLine()}, execution);
    return image;
}

} // namespace spandrel
