#include "ui/exporting/export_preview.h"

#include "core/document/failure.h"
#include "core/io/export_page.h"
#include "core/io/image/picture.h"
#include "ui/widgets/swatch.h"

#include <QPainter>

namespace spandrel::ui::exporting {

ExportPreview::ExportPreview()
{
    setMinimumSize(240, 200);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAccessibleName(tr("Preview"));
}

void ExportPreview::request(Source source, const io::ExportOptions& options)
{
    const QSizeF room = QSizeF(pictureRoom()) * devicePixelRatio();
    m_job.start([this, source = std::move(source), options, room](const std::atomic<bool>* cancelled) {
        io::ExportOptions cancellable = options;
        cancellable.execution.cancelled = cancelled;
        return [this, result = rendered(source, cancellable, room)] {
            m_image = result.image;
            update();
            emit ready(result.exportedSize, result.problem);
        };
    });
}

ExportPreview::Result ExportPreview::rendered(const Source& source, io::ExportOptions options, QSizeF room)
{
    try {
        const Document page = io::exportedPage(source(), options);
        const bool raster = io::isRaster(*options.format);
        if (!raster)
            options.dpi.reset();
        const QSizeF size = io::exportedSize(page, options);
        if (raster)
            io::image::checkFormatHolds(*options.format, size, options.pixels);
        // A small picture is shown with its very pixels, and pixel art with its own.
        const QSizeF own(page.width, page.height);
        const auto fits = [&](QSizeF wanted) { return wanted.boundedTo(room) == wanted; };
        const bool isPixelArt = page.rendering.antialias == raster::Antialias::None && size.width() >= own.width();
        const QSizeF shown = raster && fits(size)      ? size
                             : isPixelArt && fits(own) ? size.scaled(own, Qt::KeepAspectRatio)
                                                       : size.scaled(room, Qt::KeepAspectRatio);
        options.width = std::max(qRound(shown.width()), 1);
        options.height = std::max(qRound(shown.height()), 1);
        return {io::image::Picture(page, raster ? *options.format : io::FileFormat::Png, options).whole(),
                size.toSize().expandedTo({1, 1})};
    } catch (const std::exception& error) {
        return {.problem = messageOf(error)};
    }
}

QSize ExportPreview::pictureRoom() const
{
    constexpr int margin = 12;
    return (isVisible() ? size() : sizeHint()).shrunkBy({margin, margin, margin, margin});
}

void ExportPreview::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().color(QPalette::Window).darker(115));
    if (m_image.isNull())
        return;
    const QSizeF own = QSizeF(m_image.size()) / devicePixelRatio();
    const double fit = own.scaled(pictureRoom(), Qt::KeepAspectRatio).width() / own.width();
    QRect target({}, (own * (fit >= 1 ? std::floor(fit) : fit)).toSize());
    target.moveCenter(rect().center());
    widgets::paintChecks(painter, target);
    painter.setRenderHint(QPainter::SmoothPixmapTransform, fit < 0.99);
    painter.drawImage(target, m_image);
}

} // namespace spandrel::ui::exporting
