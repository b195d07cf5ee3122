#include "core/io/image/picture.h"

#include "core/document/failure.h"
#include "core/io/export_page.h"
#include "core/io/image/color_reducer.h"
#include "core/io/image/palette_builder.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <cstring>

namespace spandrel::io::image {
namespace {

struct PictureExport {
    Q_DECLARE_TR_FUNCTIONS(PictureExport)
};

/// The most that is rendered in one pass. Most pictures need only one.
constexpr qint64 passBytes = 64 << 20;
/// When somebody watches the progress.
constexpr qint64 fewestWatchedPasses = 8;
constexpr qint64 smallestWatchedPassBytes = 16 << 20;

QImage allocated(QSize size, QImage::Format format)
{
    QImage image(size, format);
    if (image.isNull())
        throw std::bad_alloc();
    return image;
}

/// In the band's own memory.
QImage withoutAlpha(const QImage& band)
{
    return {band.constBits(), band.width(), band.height(), band.bytesPerLine(), QImage::Format_RGB32};
}

bool isOpaque(const QImage& band)
{
    for (int y = 0; y < band.height(); ++y) {
        const auto* row = reinterpret_cast<const QRgb*>(band.constScanLine(y));
        QRgb common = ~0U;
        for (int x = 0, width = band.width(); x < width; ++x)
            common &= row[x];
        if (qAlpha(common) != 255)
            return false;
    }
    return true;
}

bool hasAlpha(FileFormat format, const PixelOptions& pixels)
{
    const PixelFormat layout = pixels.format.value_or(PixelFormat::Rgba8);
    return format != FileFormat::Jpeg && format != FileFormat::Bmp &&
           (layout == PixelFormat::Rgba8 || layout == PixelFormat::Rgba16 ||
            (pixels.needsPalette() && format != FileFormat::Tiff));
}

/// Rows `top` to `top + rows` of `source` with each pixel made a square of `factor` pixels a side.
QImage enlarged(const QImage& source, int factor, int top, int rows)
{
    QImage image = allocated({source.width() * factor, rows}, source.format());
    const auto pixelSize = static_cast<std::size_t>(source.depth() / 8);
    for (int y = 0; y < rows; ++y) {
        uchar* out = image.scanLine(y);
        if (y > 0 && (top + y) % factor != 0) {
            std::memcpy(out, out - image.bytesPerLine(), static_cast<std::size_t>(image.bytesPerLine()));
            continue;
        }
        const uchar* in = source.constScanLine((top + y) / factor);
        for (int x = 0; x < source.width(); ++x, in += pixelSize)
            for (int copy = 0; copy < factor; ++copy, out += pixelSize)
                std::memcpy(out, in, pixelSize);
    }
    return image;
}

QSize wholePixels(QSizeF size) { return size.toSize().expandedTo({1, 1}); }

} // namespace

void checkFormatHolds(FileFormat format, QSizeF size, const PixelOptions& pixels)
{
    const int longestSide = format == FileFormat::Jpeg ? 65'500 : format == FileFormat::Webp ? 16'383 : 1'000'000;
    // Only PNG is written without holding the whole picture.
    const qint64 mostPixels = format == FileFormat::Png ? 10'000'000'000 : 500'000'000;
    const double width = std::round(size.width());
    const double height = std::round(size.height());
    if (!(width <= longestSide && height <= longestSide && width * height <= static_cast<double>(mostPixels)))
        throw Failure(PictureExport::tr("%1 × %2 pixels is too large for %3, whose limit is %L4 a side and %L5 in all.")
                          .arg(width, 0, 'g', 12)
                          .arg(height, 0, 'g', 12)
                          .arg(titleOf(format))
                          .arg(longestSide)
                          .arg(std::min(mostPixels, qint64{longestSide} * longestSide)));
    if (pixels.format == PixelFormat::Rgba16 && format != FileFormat::Png && format != FileFormat::Tiff)
        throw Failure(PictureExport::tr("%1 cannot hold 16 bits a channel; PNG and TIFF can.").arg(titleOf(format)));
}

Picture::Picture(Document page, FileFormat format, const ExportOptions& options)
    : m_page(std::move(page)), m_options(options), m_keepsAlpha(hasAlpha(format, options.pixels))
{
    const QSizeF exact = exportedSize(m_page, options);
    checkFormatHolds(format, exact, options.pixels);
    m_size = wholePixels(exact);

    // A whole-number scale keeps edges on the pixel grid. Any other is adjusted so that the page fills the picture.
    const double factor = std::round(exact.width() / m_page.width);
    const bool isWhole = exact == QSizeF(m_page.width, m_page.height) * factor;
    const QSize own = wholePixels({m_page.width, m_page.height});
    if (isWhole && m_page.rendering.antialias == raster::Antialias::None && m_size == own * factor) {
        m_enlargement = static_cast<int>(factor);
        m_view = View::ofPage(m_page);
    } else {
        m_view = {isWhole ? Transform::scaling(factor, factor)
                          : Transform::scaling(m_size.width() / m_page.width, m_size.height() / m_page.height),
                  {0, 0, m_size.width(), m_size.height()}};
    }
}

QSize Picture::dotsPerMetre() const
{
    constexpr double metresPerInch = 0.0254;
    const QSizeF exact = exportedSize(m_page, m_options);
    const QSizeF perInch =
        m_options.dpi ? QSizeF(*m_options.dpi, *m_options.dpi)
                      : QSizeF(exact.width() / m_page.width, exact.height() / m_page.height) * m_page.resolution;
    return wholePixels((perInch / metresPerInch).boundedTo({1e9, 1e9}));
}

raster::DisplayList Picture::displayListWithBackdrop() const
{
    raster::DisplayList list = displayList(evaluate(m_page), m_page.rendering, m_view);
    // It runs past the picture, so that neither rounding nor a wide sample filter finds its edge.
    const Rect behind = m_view.area.grown(8).toRect();
    const auto path = std::make_shared<const Path>(Path::rectangle(behind));
    list.storage.push_back(path);
    const bool needsWhite = !m_keepsAlpha && m_page.background.alpha < 1;
    for (const Color color : {m_page.background, needsWhite ? Color::white() : Color::transparent()})
        if (color.alpha > 0)
            list.items.insert(list.items.begin(), {behind, 0, raster::Drawing{{.path = path.get()}, color}});
    return list;
}

bool Picture::renderBands(const std::function<bool(const QImage& band, int top)>& visit, double progressFrom,
                          double progressTo)
{
    const bool deep = m_options.pixels.format == PixelFormat::Rgba16;
    const qint64 rowBytes = qint64{m_size.width()} * (deep ? 8 : 4);
    const qint64 budget = m_options.progress ? std::clamp(rowBytes * m_size.height() / fewestWatchedPasses,
                                                          smallestWatchedPassBytes, passBytes)
                                             : passBytes;
    const int passRows = static_cast<int>(std::clamp<qint64>(budget / rowBytes, 1, m_size.height()));
    const int viewRows = std::max(passRows / m_enlargement, 1);

    m_options.advance(progressFrom);
    QElapsedTimer timer;
    timer.start();
    const raster::DisplayList list = displayListWithBackdrop();
    m_renderMilliseconds = 0;
    const auto passOn = [&](const raster::Surface& surface) {
        m_renderMilliseconds += static_cast<double>(timer.nsecsElapsed()) / 1e6;
        const PixelRect& area = surface.area;
        m_options.advance(std::lerp(progressFrom, progressTo, (area.top + area.height() / 2.0) / m_view.area.bottom));
        const QImage band(static_cast<const uchar*>(surface.firstRow), area.width(), area.height(), surface.bytesPerRow,
                          deep ? QImage::Format_RGBA64 : QImage::Format_ARGB32);
        const int rows = area.height() * m_enlargement;
        for (int done = 0; done < rows; done += passRows)
            if (!visit(m_enlargement == 1 ? band : enlarged(band, m_enlargement, done, std::min(passRows, rows - done)),
                       area.top * m_enlargement + done))
                return false;
        timer.start();
        return true;
    };
    for (int top = 0; top < m_view.area.bottom; top += viewRows)
        if (!raster::renderInBands(
                list.items, m_page.rendering, {0, top, m_view.area.right, std::min(top + viewRows, m_view.area.bottom)},
                deep ? raster::PixelLayout::Rgba64 : raster::PixelLayout::Argb32, passOn, m_options.execution))
            return false;
    m_options.advance(progressTo);
    return true;
}

double Picture::timeRender()
{
    renderBands([](const QImage&, int) { return true; }, 0, 0);
    return m_renderMilliseconds;
}

bool Picture::mayStartAgain() const
{
    return m_keepsAlpha && !m_options.pixels.format && !m_options.pixels.reducesColors() &&
           m_page.background.alpha < 1 && qint64{m_size.width()} * m_size.height() * 4 <= passBytes;
}

void Picture::forEachBand(const BandVisitor& visit)
{
    const auto renderAll = [this](const BandVisitor& take, double progressFrom, double progressTo) {
        renderBands(
            [&](const QImage& band, int top) {
                take(band, top);
                return true;
            },
            progressFrom, progressTo);
    };
    const PixelOptions& pixels = m_options.pixels;
    if (pixels.reducesColors()) {
        const bool needsPalette = pixels.needsPalette();
        PaletteBuilder census;
        if (needsPalette)
            renderAll([&](const QImage& band, int) { census.count(band); }, 0, 0.5);
        ColorReducer reducer(pixels, m_page.rendering.gamma, census.palette(pixels.colors));
        renderAll([&](const QImage& band, int top) { visit(reducer.reduce(band, top), top); }, needsPalette ? 0.5 : 0,
                  1);
        return;
    }
    bool dropsAlpha = mayStartAgain() || !m_keepsAlpha || (!pixels.format && m_page.background.alpha >= 1);
    const auto passOn = [&](const QImage& band, int top) {
        if (dropsAlpha && mayStartAgain() && !isOpaque(band)) {
            dropsAlpha = false;
            if (top > 0)
                return false;
        }
        visit(dropsAlpha ? withoutAlpha(band) : band, top);
        return true;
    };
    if (!renderBands(passOn, 0, 1))
        renderBands(passOn, 0, 1);
}

QImage Picture::whole()
{
    QImage image;
    forEachBand([&](const QImage& band, int top) {
        if (top == 0) {
            image = allocated(m_size, band.format());
            image.setColorTable(band.colorTable());
        }
        std::memcpy(image.scanLine(top), band.constBits(), static_cast<std::size_t>(band.sizeInBytes()));
    });
    image.setDotsPerMeterX(dotsPerMetre().width());
    image.setDotsPerMeterY(dotsPerMetre().height());
    return image;
}

} // namespace spandrel::io::image
