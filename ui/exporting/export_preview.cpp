#include "ui/exporting/export_preview.h"

#include "core/document/failure.h"
#include "core/document/parts.h"
#include "core/io/export_page.h"
#include "core/io/export_plan.h"
#include "core/io/export_sheets.h"
#include "core/io/image/picture.h"
#include "ui/widgets/swatch.h"
#include "ui/widgets/units.h"

#include <QPainter>

namespace spandrel::ui::exporting {
namespace {

/// One page of a vector file, in which the lines to cut and the marks show at any size.
Document vectorSheet(const Document& document, const io::ExportOptions& options)
{
    Document page = io::sheetToShow(document, options);
    const KeySet own = keysOf(document.layers().toVector());
    page.root = withEachChild(page.root, [&](const NodePtr& layer) {
        const bool isAdded = !own.contains(layer->key) && layer->clips.empty();
        return !isAdded ? layer : withEachChild(layer, [](const NodePtr& line) {
            return edited(line,
                          [](Node& copy) { forEachStyle(copy, [](Style& style) { style.pen.hairline = true; }); });
        });
    });
    // As other programs will draw it, with any seams.
    if (options.format != io::FileFormat::Native && page.rendering.antialias != raster::Antialias::None)
        page.rendering = {.antialias = raster::Antialias::Area, .gamma = {1}, .blendSpace = page.rendering.blendSpace};
    if (options.holdsOnlyLines())
        page.background = Color::white();
    return page;
}

} // namespace

ExportPreview::ExportPreview()
{
    setMinimumSize(240, 200);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAccessibleName(tr("Preview"));
}

void ExportPreview::request(Source source, int sheet)
{
    const QSizeF room = QSizeF(pictureRoom()) * devicePixelRatio();
    m_job.start([this, source = std::move(source), sheet, room](const std::atomic<bool>* cancelled) {
        Result result;
        try {
            auto [document, options] = source();
            options.execution.cancelled = cancelled;
            const std::vector<io::ExportOptions> sheets = io::plannedSheets(document, options);
            result.sheets = static_cast<int>(sheets.size());
            std::tie(result.image, result.size) =
                rendered(document, sheets[std::min(static_cast<std::size_t>(sheet), sheets.size() - 1)], room);
        } catch (const std::exception& error) {
            result.problem = messageOf(error);
        }
        return [this, result] {
            m_image = result.image;
            update();
            emit ready(result);
        };
    });
}

std::pair<QImage, QString> ExportPreview::rendered(const Document& document, io::ExportOptions options, QSizeF room)
{
    const bool raster = io::isRaster(*options.format);
    const Document page = raster ? io::drawingOf(document, options) : vectorSheet(document, options);
    const QSizeF own(page.width, page.height);
    const QSizeF size = raster ? io::exportedSize(page, options) : own;
    if (raster)
        io::image::checkFormatHolds(*options.format, size, options.pixels);
    // A small picture is shown with its very pixels, and pixel art with its own.
    const auto fits = [&](QSizeF wanted) { return wanted.boundedTo(room) == wanted; };
    const bool isPixelArt = page.rendering.antialias == raster::Antialias::None && size.width() >= own.width();
    const QSizeF shown = raster && fits(size)      ? size
                         : isPixelArt && fits(own) ? size.scaled(own, Qt::KeepAspectRatio)
                                                   : size.scaled(room, Qt::KeepAspectRatio);
    options.width = std::max(qRound(shown.width()), 1);
    options.height = std::max(qRound(shown.height()), 1);
    const QSize pixels = size.toSize().expandedTo({1, 1});
    return {io::image::Picture(page, raster ? *options.format : io::FileFormat::Png, options).whole(),
            raster ? tr("%1 × %2 pixels").arg(pixels.width()).arg(pixels.height())
                   : widgets::sizeText({page.width, page.height}, page)};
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
