#include "ui/printing/print_job.h"

#include "core/document/failure.h"
#include "core/io/image/image_writer.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QPainter>
#include <QPrinter>

namespace spandrel::ui::printing {
namespace {

double scaleToFit(QSizeF size, QSizeF room)
{
    return std::min(room.width() / size.width(), room.height() / size.height());
}

} // namespace

QSizeF inchesOf(const Document& sheet) { return QSizeF(sheet.width, sheet.height) / sheet.resolution; }

QTransform placementOf(QSizeF sheet, const QPageLayout& paper, Sizing sizing)
{
    // Printers state their paper in whole points.
    constexpr double point = 1.0 / 72;
    const QRectF whole({}, paper.fullRectPoints().size().toSizeF() * point);
    const QRectF printable = whole.marginsRemoved(paper.margins(QPageLayout::Point) * point);
    const auto fits = [&](QSizeF size) { return scaleToFit(size, whole.size() + QSizeF(point, point)) >= 1; };
    const bool isBetterTurned = scaleToFit(sheet.transposed(), printable.size()) > scaleToFit(sheet, printable.size());
    const bool turns = isBetterTurned && (sizing == Sizing::FitToMargins || !fits(sheet));
    const QSizeF size = turns ? sheet.transposed() : sheet;
    const bool keepsSize = sizing == Sizing::RealSize || (sizing == Sizing::ShrinkToPaper && fits(size));
    const double scale = keepsSize ? 1 : scaleToFit(size, printable.size());
    const QPointF centre = keepsSize ? whole.center() : printable.center();
    return QTransform::fromTranslate(centre.x(), centre.y())
        .rotate(turns ? -90 : 0)
        .scale(scale, scale)
        .translate(-sheet.width() / 2, -sheet.height() / 2);
}

RenderedSheet renderSheet(const Document& sheet, double dotsPerInch, double mostPixels)
{
    double scale = std::min(dotsPerInch / sheet.resolution, std::sqrt(mostPixels / (sheet.width * sheet.height)));
    // Pixel art is enlarged with hard pixels only by whole numbers.
    if (sheet.rendering.antialias == raster::Antialias::None && scale > 1)
        scale = std::floor(scale);
    const io::ExportOptions options{.scale = scale,
                                    .pixels = {.format = io::PixelFormat::Rgb8},
                                    .execution = {.cancelled = CancellationScope::current()}};
    io::image::Picture picture(sheet, io::FileFormat::Png, options);
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    io::image::writePicture(picture, io::FileFormat::Png, options, file);
    return {inchesOf(sheet), file.data()};
}

void print(std::span<const RenderedSheet> sheets, Sizing sizing, QPrinter& printer,
           std::optional<double> shownDotsPerInch)
{
    const auto check = [&](bool succeeded) {
        const QString target = printer.outputFileName().isEmpty() ? printer.printerName() : printer.outputFileName();
        if (!succeeded)
            throw Failure(QCoreApplication::translate("Printing", "Cannot print to %1.").arg(target));
    };
    printer.setFullPage(true);
    const QTransform toDots = QTransform::fromScale(printer.resolution(), printer.resolution());
    QPainter painter;
    check(painter.begin(&printer));
    painter.setRenderHints(QPainter::LosslessImageRendering | QPainter::SmoothPixmapTransform);
    for (const RenderedSheet& sheet : sheets) {
        check(&sheet == sheets.data() || printer.newPage());
        QImage image = QImage::fromData(sheet.png, "png");
        check(!image.isNull());
        const QTransform placement = placementOf(sheet.inches, printer.pageLayout(), sizing);
        if (shownDotsPerInch) {
            const QSizeF shown = sheet.inches * std::sqrt(placement.determinant()) * *shownDotsPerInch;
            image = image.scaled(shown.boundedTo(image.size()).toSize().expandedTo({1, 1}), Qt::IgnoreAspectRatio,
                                 Qt::SmoothTransformation);
        }
        painter.setTransform(placement * toDots);
        painter.drawImage(QRectF({}, sheet.inches), image);
    }
    check(painter.end() && printer.printerState() != QPrinter::Error);
}

} // namespace spandrel::ui::printing
