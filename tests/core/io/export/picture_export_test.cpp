#include "core/document/failure.h"
#include "core/io/export_page.h"
#include "core/io/file_access.h"
#include "core/io/image/picture.h"
#include "core/io/image/png_writer.h"
#include "core/io/save.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

#include <QBuffer>
#include <QColorSpace>
#include <QRandomGenerator>
#include <QTemporaryDir>
#include <QtEndian>

using namespace spandrel;
using namespace spandrel::testing;

namespace {

constexpr Color brick{200, 40, 10};

Document brickOnNothing() { return documentOf({filled(Path::rectangle({10, 5, 30, 15}), brick)}, 40, 20); }

Document rampOf(int width, Color to = Color::white())
{
    const auto ramp = std::make_shared<const Gradient>(
        Gradient{.end = {static_cast<double>(width), 0}, .stops = {{0, Color::black()}, {1, to}}});
    return documentOf({filled(Path::rectangle({0, 0, static_cast<double>(width), 32}), ramp)}, width, 32);
}

QImage pixelsOf(const Document& document, const io::ExportOptions& options, io::FileFormat format = io::FileFormat::Png)
{
    return io::image::Picture(io::exportedPage(document, options), format, options).whole();
}

QList<int> redsOf(const QImage& image)
{
    QSet<int> reds;
    for (int x = 0; x < image.width(); ++x)
        reds.insert(qRed(image.pixel(x, 0)));
    QList<int> sorted = reds.values();
    std::ranges::sort(sorted);
    return sorted;
}

double meanRed(const QImage& image, const QRect& part)
{
    double sum = 0;
    for (int y = part.top(); y <= part.bottom(); ++y)
        for (int x = part.left(); x <= part.right(); ++x)
            sum += qRed(image.pixel(x, y));
    return sum / (part.width() * part.height());
}

/// Noise on a slope above flat colour, so that strips differ in their filter and their effort.
QImage unevenImage(QSize size, QImage::Format format)
{
    QImage image(size, QImage::Format_ARGB32);
    image.fill(0x80336699);
    QRandomGenerator random(1);
    for (int y = 0; y < size.height() / 2; ++y) {
        auto* row = reinterpret_cast<QRgb*>(image.scanLine(y));
        for (int x = 0; x < size.width(); ++x)
            row[x] = x % 50 < 3 ? random.generate() : qRgba(x * 3 + y, y * 5, x * y / 64, 255 - y % 7);
    }
    image.convertTo(format);
    return image;
}

QByteArray pngInBands(const QImage& image, int bandRows, int threads)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    io::image::PngWriter writer(buffer, image.size(), {}, threads);
    for (int top = 0; top < image.height(); top += bandRows)
        writer.write(image.copy(0, top, image.width(), std::min(bandRows, image.height() - top)));
    return buffer.data();
}

} // namespace

class PictureExportTest : public QObject {
    Q_OBJECT

private slots:
    void pngKeepsEveryPixelAcrossBandsAndStrips()
    {
        for (const QImage::Format format : {QImage::Format_ARGB32, QImage::Format_RGB32, QImage::Format_RGBA64,
                                            QImage::Format_Grayscale8, QImage::Format_Indexed8}) {
            for (const QSize size : {QSize(1, 1), QSize(37, 23), QSize(9001, 9)}) {
                QImage image = unevenImage(size, format);
                image.setColorSpace(QColorSpace::SRgb);
                QCOMPARE(QImage::fromData(pngInBands(image, 7, 2)).convertToFormat(QImage::Format_RGBA64),
                         image.convertToFormat(QImage::Format_RGBA64));
            }
        }
        QImage large = unevenImage({1000, 700}, QImage::Format_ARGB32);
        large.setColorSpace(QColorSpace::SRgb);
        const QByteArray bytes = pngInBands(large, 600, 3);
        QCOMPARE(QImage::fromData(bytes), large);
        QCOMPARE(pngInBands(large, 600, 1), bytes);
    }

    void sizeFollowsTheOptions()
    {
        const auto sizeWith = [](const io::ExportOptions& options) {
            return pixelsOf(brickOnNothing(), options).size();
        };
        QCOMPARE(sizeWith({.width = 100}), QSize(100, 50));
        QCOMPARE(sizeWith({.height = 5}), QSize(10, 5));
        QCOMPARE(sizeWith({.width = 7, .height = 9}), QSize(7, 9));
        QCOMPARE(sizeWith({.scale = 2, .dpi = 48}), QSize(40, 20));
        QCOMPARE(sizeWith({.scale = 1e-4}), QSize(1, 1));
        QCOMPARE(sizeWith({.crop = true}), QSize(20, 10));
    }

    void anAreaTakesTheBackgroundPastThePage()
    {
        const QImage image = pixelsOf(brickOnNothing(), {.area = Rect{20, 10, 60, 30}, .background = Color{0, 0, 255}});
        QCOMPARE(image.pixel(9, 4), qRgb(200, 40, 10));
        QCOMPARE(image.pixel(10, 4), qRgb(0, 0, 255));
        QCOMPARE(image.pixel(39, 19), qRgb(0, 0, 255));
    }

    void croppingFitsAStrokeAndKeepsOnlyTheChosen()
    {
        const NodePtr ring = stroked(Path::rectangle({20, 20, 40, 30}), brick, {.width = 4});
        const Document document = documentOf({filled(Path::rectangle({0, 0, 90, 90}), Color::black()), ring});
        const QImage image = pixelsOf(document, {.objects = {ring->key}, .crop = true});
        QCOMPARE(image.size(), QSize(24, 14));
        QCOMPARE(paintedArea(image), 24.0 * 14 - 16 * 6);
        QVERIFY_THROWS_EXCEPTION(Failure, pixelsOf(documentOf({}), {.crop = true}));
    }

    void aHoleFarDownThePictureKeepsItsAlpha()
    {
        const QTemporaryDir folder;
        for (const double bottom : {1000.0, 999.0, 3.0}) {
            const Document document = documentOf({filled(Path::rectangle({0, 0, 900, bottom}), brick)}, 900, 1000);
            io::saveFile(document, folder.filePath("out.png"));
            for (const QImage& image : {QImage(folder.filePath("out.png")), pixelsOf(document, {})}) {
                QCOMPARE(image.size(), QSize(900, 1000));
                QCOMPARE(image.hasAlphaChannel(), bottom < 1000);
                QCOMPARE(image.pixel(0, 0), qRgb(200, 40, 10));
                QCOMPARE(qAlpha(image.pixel(899, 999)), bottom < 1000 ? 0 : 255);
            }
        }
    }

    void bandsMakeTheSamePictureAsOnePass()
    {
        std::vector<NodePtr> rings;
        rings.reserve(40);
        for (int i = 0; i < 40; ++i)
            rings.push_back(stroked(Path::ellipse({150 + i * 11.3, 200 + i * 17.7}, {150, 200}), brick, {.width = 3}));
        Document document = documentOf(rings, 700, 1100);
        document.rendering.filter = raster::SampleFilter::Gaussian;
        for (const raster::Antialias mode : {raster::Antialias::Seamless, raster::Antialias::Supersample}) {
            document.rendering.antialias = mode;
            const QImage banded = pixelsOf(document, {.execution = {.threads = 3}});
            const raster::DisplayList list =
                displayList(evaluate(document), document.rendering, View::ofPage(document));
            const Bitmap whole = raster::renderBitmap(list.items, document.rendering, {0, 0, 700, 1100});
            QCOMPARE(banded.sizeInBytes(), std::ssize(whole.pixels) * 4);
            QVERIFY(std::ranges::equal(
                whole.pixels, std::span(reinterpret_cast<const QRgb*>(banded.constBits()), whole.pixels.size())));
        }
    }

    void alphaIsDroppedOnlyWhenUnusedAndUnasked()
    {
        QVERIFY(pixelsOf(brickOnNothing(), {}).hasAlphaChannel());
        QVERIFY(!pixelsOf(rampOf(8), {}).hasAlphaChannel());
        QVERIFY(pixelsOf(rampOf(8), {.pixels = {io::PixelFormat::Rgba8}}).hasAlphaChannel());
        QCOMPARE(pixelsOf(brickOnNothing(), {.pixels = {io::PixelFormat::Rgb8}}).pixel(0, 0), qRgb(255, 255, 255));
        QCOMPARE(pixelsOf(brickOnNothing(), {}, io::FileFormat::Bmp).pixel(0, 0), qRgb(255, 255, 255));
    }

    void pixelArtIsEnlargedWithHardPixels()
    {
        Document art = documentOf({filled(Path::ellipse({8, 8}, {6, 5}), brick)}, 16, 16);
        art.rendering.antialias = raster::Antialias::None;
        QCOMPARE(largestDifference(pixelsOf(art, {.scale = 5}), picture(art).scaled(80, 80)), 0);
    }

    void reducedFormatsHaveTheirLevels()
    {
        QCOMPARE(redsOf(pixelsOf(rampOf(512), {.pixels = {io::PixelFormat::Mono}})), QList({0, 255}));
        QCOMPARE(redsOf(pixelsOf(rampOf(512), {.pixels = {io::PixelFormat::Rgb555}})).size(), 32);
        // Intensities of 1/8, 1/4, 1/2 and 1, through the square root.
        const io::ExportOptions levels{.rendering = {.gamma = Gamma{2}}, .pixels = {io::PixelFormat::Grey, 4, 0.125}};
        QCOMPARE(redsOf(pixelsOf(rampOf(512), levels)), QList({90, 128, 180, 255}));
        const Document red = documentOf({filled(Path::rectangle({0, 0, 1, 1}), Color{255, 0, 0})}, 1, 1);
        QCOMPARE(redsOf(pixelsOf(red, {.pixels = {io::PixelFormat::Grey}})), QList({127}));
    }

    void aPaletteKeepsFlatColoursAndTransparencyExactly()
    {
        Document document = rampOf(600, {250, 180, 90});
        document.height = 64;
        document = withInserted(document, document.layers()[0]->key,
                                std::array{filled(Path::rectangle({0, 40, 300, 64}), brick)});
        const QImage image = pixelsOf(
            document, {.pixels = {.format = io::PixelFormat::Indexed, .colors = 16, .dither = io::Dither::Diffusion}});
        QCOMPARE(image.colorCount(), 16);
        QCOMPARE(meanRed(image, {0, 40, 300, 24}), 200.0);
        QCOMPARE(image.pixel(500, 50), 0U);
    }

    void ditheringKeepsTheMean()
    {
        const QImage smooth = picture(rampOf(512));
        for (const io::Dither dither : {io::Dither::Ordered, io::Dither::Diffusion}) {
            for (const io::PixelFormat format :
                 {io::PixelFormat::Mono, io::PixelFormat::Rgb555, io::PixelFormat::Indexed}) {
                const QImage image =
                    pixelsOf(rampOf(512), {.rendering = {.gamma = Gamma{1}},
                                           .pixels = {.format = format, .colors = 6, .dither = dither}});
                for (int x = 64; x < 448; x += 32)
                    QVERIFY(std::abs(meanRed(image, {x, 0, 32, 32}) - meanRed(smooth, {x, 0, 32, 32})) < 4);
            }
        }
        // Through sRGB, half the light is the value 188.
        const Document grey = documentOf({filled(Path::rectangle({0, 0, 64, 64}), Color{188, 188, 188})}, 64, 64);
        const QImage dots =
            pixelsOf(grey, {.pixels = {.format = io::PixelFormat::Mono, .dither = io::Dither::Ordered}});
        QVERIFY(std::abs(meanRed(dots, dots.rect()) - 128) < 2);
    }

    void everyFormatHoldsEveryPixelFormatAndTheResolution()
    {
        const QTemporaryDir folder;
        for (const io::FileFormat format :
             {io::FileFormat::Png, io::FileFormat::Bmp, io::FileFormat::Tiff, io::FileFormat::Webp}) {
            for (const QString& name : allNames<io::PixelFormat>()) {
                const io::ExportOptions options{
                    .dpi = 192, .pixels = {fromName<io::PixelFormat>(name)}, .quality = 100};
                const QString path = folder.filePath(name + u'.' + nameOf(format));
                if (name == u"rgba16" && (format == io::FileFormat::Bmp || format == io::FileFormat::Webp)) {
                    QVERIFY_THROWS_EXCEPTION(Failure, io::saveFile(brickOnNothing(), path, options));
                    continue;
                }
                io::saveFile(brickOnNothing(), path, options);
                const QImage read(path);
                const int slack = name == u"rgb555" ? 7 : 0; // Readers differ in how they widen five bits.
                QVERIFY2(largestDifference(read, pixelsOf(brickOnNothing(), options, format)) <= slack,
                         qPrintable(path));
                QVERIFY2(format == io::FileFormat::Webp || qRound(read.dotsPerMeterX() * 0.0254) == 192,
                         qPrintable(path));
            }
        }
    }

    void webpStatesItsResolutionInExif()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.webp");
        for (const int quality : {90, 100}) {
            for (const Document& document : {brickOnNothing(), rampOf(40)}) {
                io::saveFile(document, path, {.dpi = 192, .quality = quality});
                const QByteArray bytes = io::readWholeFile(path);
                QCOMPARE(qFromLittleEndian<qint32>(bytes.constData() + 4), bytes.size() - 8);
                QVERIFY(bytes.mid(12).startsWith("VP8X") && (bytes[20] & 8) != 0 && bytes.right(74).startsWith("EXIF"));
                QCOMPARE(bytes.right(16).toHex(), "800700000a000000800700000a000000"); // 1920 / 10, twice.
                QCOMPARE(QImage(path).width(), 80);
            }
        }
    }

    void jpegKeepsThinColouredLines()
    {
        const QTemporaryDir folder;
        const Document line = documentOf({filled(Path::rectangle({3, 0, 4, 16}), Color{255, 0, 0})}, 16, 16);
        io::saveFile(line, folder.filePath("line.jpg"), {.dpi = 96});
        const QImage read(folder.filePath("line.jpg"));
        QVERIFY(largestDifference(read, pixelsOf(line, {}, io::FileFormat::Jpeg)) < 20);
        QCOMPARE(qRound(read.dotsPerMeterX() * 0.0254), 96);
    }

    void aSizeLimitIsRefusedByName()
    {
        try {
            io::image::checkFormatHolds(io::FileFormat::Webp, {16'384, 1}, {});
            QFAIL("accepted");
        } catch (const Failure& failure) {
            QVERIFY(messageOf(failure).contains("WebP"));
        }
        io::image::checkFormatHolds(io::FileFormat::Webp, {16'383, 1}, {});
    }

    void cancellingLeavesNoFile()
    {
        const QTemporaryDir folder;
        for (const QString& extension : allNames<io::FileFormat>()) {
            std::atomic<bool> cancelled = false;
            const io::ExportOptions options{.execution = {.cancelled = &cancelled},
                                            .progress = [&](double) { cancelled = true; }};
            QVERIFY_THROWS_EXCEPTION(Cancelled,
                                     io::saveFile(brickOnNothing(), folder.filePath("a." + extension), options));
        }
        QVERIFY(QDir(folder.path()).isEmpty());
    }
};

SPANDREL_SUITE(PictureExportTest)
#include "picture_export_test.moc"
