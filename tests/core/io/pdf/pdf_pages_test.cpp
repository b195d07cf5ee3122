#include "core/io/image/image_reader.h"
#include "core/io/image/jpeg_writer.h"
#include "core/io/pdf/objects/numbers.h"
#include "tests/core/io/image_files.h"
#include "tests/core/io/pdf/pdf_fixture.h"

#include <QColorSpace>

using namespace spandrel;
using namespace spandrel::testing;

namespace {

/// With a different colour in each corner.
QImage quarteredImage()
{
    QImage image(48, 32, QImage::Format_ARGB32);
    const std::array colors{qRgb(200, 40, 40), qRgb(40, 160, 60), qRgb(40, 60, 200), qRgb(230, 210, 40)};
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x)
            image.setPixel(x, y, colors.at((x < 24 ? 0U : 1U) + (y < 16 ? 0U : 2U)));
    return image;
}

Document pageOfFile(const QByteArray& bytes) { return io::image::pageOfImage(io::image::decodeImage(bytes)); }

} // namespace

class PdfPagesTest : public QObject {
    Q_OBJECT

private slots:
    void numbersHaveNoExponentAndNoIdleDigits()
    {
        const auto decimal = [](double value, int places) {
            std::string text;
            io::pdf::objects::appendDecimal(text, value, places);
            return QString::fromStdString(text);
        };
        QCOMPARE(decimal(-0.0501, 3), "-0.05");
        QCOMPARE(decimal(-0.0004, 3), "0");
        QCOMPARE(decimal(99.9996, 3), "100");
        QCOMPARE(decimal(1e30, 9), "2000000000");
        QCOMPARE(decimal(std::nan(""), 2), "0");
    }

    void pagesHaveTheirExactSizesAndBoxes()
    {
        const Document a5{.width = 1480, .height = 2100, .title = "Café (draft) \\", .resolution = 254};
        const Document card{.width = 120, .height = 80, .background = {0, 0, 255}};
        const std::array sheets{io::pdf::Sheet{a5},
                                io::pdf::Sheet{card, Rect{20, 12, 100, 60}, Rect{16, 8, 104, 64}, {}, "Back"}};
        QStringList warnings;
        const PdfFile file(io::pdf::writePdf(sheets, {}, warnings));
        QCOMPARE(file.box("MediaBox"), QRectF(0, 0, 419.53, 595.28));
        QCOMPARE(file.box("TrimBox", 2), QRectF(15, 15, 60, 36));
        QCOMPARE(file.box("BleedBox", 2), QRectF(12, 12, 66, 42));
        QCOMPARE(file.picture(1, 2).pixel(119, 79), qRgb(0, 0, 255));
        QVERIFY(file.info().contains(a5.title));
        QVERIFY(file.source().contains("/P (Back)"));
    }

    void aBannerGetsLargerUnits()
    {
        const QByteArray bytes = pdfOf({.width = 96 * 300, .height = 96 * 10});
        QVERIFY(bytes.contains("/MediaBox [ 0 0 10800 360 ]") && bytes.contains("/UserUnit 2"));
    }

    void theContourIsASpotColourThatOverprints()
    {
        QStringList warnings;
        const std::array sheets{
            io::pdf::Sheet{.drawing = documentOf({}), .cutContour = Path::rectangle({10, 10, 90, 90})}};
        const QByteArray bytes = io::pdf::writePdf(sheets, {}, warnings);
        QVERIFY(bytes.contains("/Separation /CutContour /DeviceCMYK") && bytes.contains("/OP true"));
        const QImage shown = PdfFile(bytes).picture(6);
        QVERIFY(qAlpha(shown.pixel(60, 300)) > 200 && qRed(shown.pixel(60, 300)) > qGreen(shown.pixel(60, 300)) + 100);
        QCOMPARE(qAlpha(shown.pixel(300, 300)), 0);
    }

    void linksLeadToTheWebAndToOtherPages()
    {
        const Document front = drawingOfSvg("<a href='https://example.org/a b?(é)'><rect width='40' height='20'/></a>"
                                            "<a href='#end'><rect y='30' width='9' height='9'/></a><a "
                                            "href='file:///notes'><rect y='50' width='9' height='9'/></a>");
        const std::array sheets{io::pdf::Sheet{front},
                                io::pdf::Sheet{drawingOfSvg("<rect id='end' width='9' height='9'/>")}};
        QStringList warnings;
        const QByteArray bytes = io::pdf::writePdf(sheets, {}, warnings);
        QVERIFY(PdfFile(bytes).info({"-url"}).contains("https://example.org/a%20b?(%C3%A9)"));
        QVERIFY(bytes.contains("/Rect [ 0 45 30 60 ]") && bytes.contains("/S /GoTo") && !bytes.contains("notes"));
        QCOMPARE(warnings.filter("Links").size(), 1);
    }

    void aJpegIsStoredOnceAsItCameButForItsMetadata()
    {
        const QByteArray plain = io::image::encodeJpeg(quarteredImage(), 90);
        const QByteArray jpeg = withJpegSegment(plain, '\xfe', "Taken at home");
        // Read twice, as when an SVG file embeds it twice.
        const std::array sheets{io::pdf::Sheet{pageOfFile(jpeg)}, io::pdf::Sheet{pageOfFile(jpeg)}};
        QStringList warnings;
        const QByteArray bytes = io::pdf::writePdf(sheets, {}, warnings);
        QCOMPARE(bytes.count(plain.right(200)), 1);
        QVERIFY(!bytes.contains("home"));
    }

    void aTurnedJpegIsNotEncodedAgain()
    {
        const QByteArray plain = io::image::encodeJpeg(quarteredImage(), 95);
        for (int orientation = 1; orientation <= 8; ++orientation) {
            const Document page =
                pageOfFile(withJpegSegment(plain, '\xe1', QByteArray("Exif\0\0", 6) + tiffOf({{274, {orientation}}})));
            const QByteArray bytes = pdfOf(page);
            QVERIFY(bytes.contains(plain.right(200)));
            QCOMPARE(faultOf(PdfFile(bytes), page, 0.02), "");
        }
    }

    void aJpegKeepsItsProfile()
    {
        const QByteArray plain = io::image::encodeJpeg(quarteredImage(), 95);
        const QByteArray profile = QColorSpace(QColorSpace::ProPhotoRgb).iccProfile();
        const Document page = pageOfFile(withJpegSegment(plain, '\xe2', QByteArray("ICC_PROFILE\0\1\1", 14) + profile));
        const QByteArray bytes = pdfOf(page);
        QVERIFY(bytes.contains(plain.right(200)) && bytes.contains("/ICCBased"));
        QCOMPARE(faultOf(PdfFile(bytes), page, 0.02), "");
    }

    void otherImagesLoseNothing()
    {
        QImage image = quarteredImage();
        image.setPixel(5, 5, qRgba(255, 255, 255, 128));
        image.setPixel(9, 5, qRgba(0, 0, 0, 0));
        const Document page = io::image::pageOfImage(io::image::imageDataOf(image));
        QVERIFY(largestDifference(PdfFile(pdfOf(page)).picture(), image) <= 1);
    }

    void writingCanBeCancelled()
    {
        const std::atomic<bool> cancelled = true;
        QStringList warnings;
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 io::pdf::writePdf(documentOf({}), {.execution = {.cancelled = &cancelled}}, warnings));
    }
};

SPANDREL_SUITE(PdfPagesTest)
#include "pdf_pages_test.moc"
