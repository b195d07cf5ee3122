#include "core/document/failure.h"
#include "core/io/file_access.h"
#include "core/io/image/containers.h"
#include "core/io/image/image_reader.h"
#include "core/io/image/jpeg_writer.h"
#include "core/io/image/metadata.h"
#include "core/io/image/png_writer.h"
#include "core/io/load.h"
#include "core/io/native/native_format.h"
#include "core/io/save.h"
#include "core/io/svg/svg_reader.h"
#include "core/io/svg_export/svg_writer.h"
#include "tests/core/io/image_files.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

#include <QBuffer>
#include <QColorSpace>
#include <QTemporaryDir>
#include <lcms2.h>

using namespace spandrel;
using namespace spandrel::testing;

class ImageFilesTest : public QObject {
    Q_OBJECT

    /// 32 × 16 and white, with red in the top left corner and a dark grey beside it.
    static QImage sample()
    {
        QImage image(32, 16, QImage::Format_RGB32);
        for (int y = 0; y < 16; ++y)
            for (int x = 0; x < 32; ++x)
                image.setPixel(x, y,
                               y >= 8 || x >= 16 ? qRgb(255, 255, 255)
                               : x < 8           ? qRgb(255, 0, 0)
                                                 : qRgb(20, 20, 20));
        return image;
    }
    static QByteArray savedByQt(const QImage& image, const char* format)
    {
        QBuffer buffer;
        image.save(&buffer, format, 100);
        return buffer.data();
    }
    static QByteArray png() { return io::image::withoutMetadata(io::image::encodePng(sample())); }
    static QByteArray jpeg() { return io::image::withoutMetadata(io::image::encodeJpeg(sample(), 100)); }
    static QByteArray exifSegment(int orientation)
    {
        return QByteArray("Exif\0\0", 6) + tiffOf({{274, {orientation}}});
    }
    static QImage opened(const QByteArray& bytes)
    {
        return io::image::viewOf(io::image::decodeImage(bytes)->bitmap).copy();
    }
    static bool isNear(QRgb a, QRgb b)
    {
        return std::max({std::abs(qRed(a) - qRed(b)), std::abs(qGreen(a) - qGreen(b)), std::abs(qBlue(a) - qBlue(b)),
                         std::abs(qAlpha(a) - qAlpha(b))}) <= 3;
    }

    /// A press on which any ink prints as middle grey, and all four as black.
    static QByteArray greyPressProfile()
    {
        cmsHPROFILE profile = cmsCreateProfilePlaceholder(nullptr);
        cmsSetProfileVersion(profile, 2.1);
        cmsSetDeviceClass(profile, cmsSigInputClass);
        cmsSetColorSpace(profile, cmsSigCmykData);
        cmsSetPCS(profile, cmsSigLabData);
        std::vector<cmsUInt16Number> table{0xff00, 0x8000, 0x8000};
        while (table.size() < 45)
            table.insert(table.end(), {0x7f80, 0x8000, 0x8000});
        table.insert(table.end(), {0, 0x8000, 0x8000});
        cmsPipeline* pipeline = cmsPipelineAlloc(nullptr, 4, 3);
        cmsPipelineInsertStage(pipeline, cmsAT_END, cmsStageAllocCLut16bit(nullptr, 2, 4, 3, table.data()));
        cmsWriteTag(profile, cmsSigAToB0Tag, pipeline);
        QByteArray bytes(4096, 0);
        auto size = static_cast<cmsUInt32Number>(bytes.size());
        cmsSaveProfileToMem(profile, bytes.data(), &size);
        cmsPipelineFree(pipeline);
        cmsCloseProfile(profile);
        return bytes.left(size);
    }

    QTemporaryDir m_folder;

private slots:
    void everyOrientationTurnsEveryFormat()
    {
        const QList<QPoint> redCorners{{0, 0}, {31, 0}, {31, 15}, {0, 15}, {0, 0}, {15, 0}, {15, 31}, {0, 31}};
        for (int orientation = 1; orientation <= 8; ++orientation) {
            const QByteArray exif = tiffOf({{274, {orientation}}});
            QByteArray webp = savedByQt(sample(), "webp") + "EXIF" + QByteArray(4, 0) + exif;
            qToLittleEndian<quint32>(exif.size(), webp.data() + webp.size() - exif.size() - 4);
            const QImage rgb = sample().convertToFormat(QImage::Format_RGB888);
            const QByteArray rows(reinterpret_cast<const char*>(rgb.constBits()), rgb.sizeInBytes());
            for (const QByteArray& file :
                 {withPngChunk(png(), "eXIf", exif), webp,
                  withJpegSegment(withJpegSegment(jpeg(), '\xe1', exifSegment(orientation)), '\xe1',
                                  "http://ns.adobe.com/xap/1.0/"),
                  tiffOf({{256, {32}}, {257, {16}}, {258, {8, 8, 8}}, {262, {2}}, {274, {orientation}}, {277, {3}}},
                         {rows})}) {
                const QImage image = opened(file);
                QCOMPARE(image.size(), orientation < 5 ? QSize(32, 16) : QSize(16, 32));
                QVERIFY2(isNear(image.pixel(redCorners[orientation - 1]), qRgb(255, 0, 0)), file.left(4).toHex());
            }
        }
    }

    void aVersionOneDocumentKeepsItsImagesAsTheyLay()
    {
        const QByteArray image = withPngChunk(png(), "eXIf", tiffOf({{274, {6}}})).toBase64();
        const QByteArray file =
            "{'version':1,'width':32,'height':16,'shared':[{'image':'" + image +
            "'}],'layers':[{'type':'group','children':[{'type':'image','image':0,'frame':[0,0,32,16]}]}]}";
        const Document document = io::native::readNative(QByteArray(file).replace('\'', '"')).document;
        QCOMPARE(largestDifference(picture(document), sample()), 0);
        QCOMPARE(
            largestDifference(picture(io::native::readNative(io::native::writeNative(document)).document), sample()),
            0);
    }

    void onlyAnUnusualGammaIsConverted()
    {
        QCOMPARE(opened(withPngChunk(png(), "gAMA", QByteArray::fromHex("0000b18f"))).pixel(12, 4), qRgb(20, 20, 20));
        QVERIFY(isNear(opened(withPngChunk(png(), "gAMA", QByteArray::fromHex("000186a0"))).pixel(12, 4),
                       qRgb(79, 79, 79)));
        QImage linear = sample();
        linear.setColorSpace(QColorSpace::SRgbLinear);
        for (const char* format : {"png", "jpeg", "webp", "tiff"})
            QVERIFY2(isNear(opened(savedByQt(linear, format)).pixel(12, 4), qRgb(79, 79, 79)), format);
    }

    void tiffKeepsGreyAlphaPlanesAndBigFiles()
    {
        for (const bool big : {false, true}) {
            TiffTags grey{{256, {1}}, {257, {1}}, {258, {8, 8}}, {262, {1}}, {277, {2}}, {338, {2}}};
            QCOMPARE(opened(tiffOf(grey, {"\x64\x10"}, big)).pixel(0, 0), qRgba(100, 100, 100, 16));
            grey[258] = {16, 16};
            grey[284] = {2};
            QCOMPARE(opened(tiffOf(grey, {"\x64\x64", "\x80\x80"}, big)).pixel(0, 0), qRgba(100, 100, 100, 128));
            QCOMPARE(opened(tiffOf({{256, {1}}, {257, {1}}, {258, {8, 8, 8}}, {262, {2}}, {277, {3}}, {284, {2}}},
                                   {"\1", "\2", "\3"}, big))
                         .pixel(0, 0),
                     qRgb(1, 2, 3));
            QCOMPARE(opened(tiffOf({{256, {2}}, {257, {1}}, {258, {1}}, {262, {0}}}, {"\x80"}, big)).pixel(0, 0),
                     qRgb(0, 0, 0));
        }
        QVERIFY_THROWS_EXCEPTION(Failure,
                                 opened(tiffOf({{256, {30'000}}, {257, {30'000}}, {258, {8}}, {262, {1}}}, {"\1"})));
        QVERIFY_THROWS_EXCEPTION(Failure, opened("II*"));
    }

    void cmykGoesThroughItsProfile()
    {
        const TiffTags tags{{256, {1}}, {257, {1}}, {258, {8, 8, 8, 8}}, {262, {5}}, {277, {4}}};
        const QByteArray cyan("\xff\0\0\0", 4);
        QVERIFY(isNear(opened(tiffOf(tags, {cyan}, false, greyPressProfile())).pixel(0, 0), qRgb(119, 119, 119)));
        QCOMPARE(opened(tiffOf(tags, {cyan})).pixel(0, 0), qRgb(0, 255, 255));
        QStringList warnings;
        io::image::decodeImage(tiffOf(tags, {cyan}, false, "no profile at all"), &warnings);
        QVERIFY(warnings.join("").contains("profile"));
    }

    void aJpegThatIsCutShortSaysSo()
    {
        QStringList warnings;
        io::image::decodeImage(jpeg(), &warnings);
        QVERIFY(warnings.isEmpty());
        io::image::decodeImage(jpeg().chopped(12), &warnings);
        QVERIFY(warnings.join("").contains("cut short"));
    }

    void theResolutionGoesInAndOutAndThePixelsStay()
    {
        Document scan = io::image::pageOfImage(io::image::imageDataOf(sample()));
        scan.resolution = 300;
        for (const QString extension : {"png", "jpg", "webp", "bmp", "tiff", "svg", "spandrel"}) {
            const QString path = m_folder.filePath("scan." + extension);
            io::saveFile(scan, path);
            const Document reopened = io::loadFile(path).document;
            QVERIFY2(reopened.resolution == 300 && reopened.page() == scan.page() && reopened.unit == Unit::Pixels,
                     qPrintable(extension));
        }
        QVERIFY(io::svg_export::writeSvg(scan).bytes.contains("width=\"2.709333mm\""));
        io::saveFile(scan, m_folder.filePath("half.png"), {.dpi = 150});
        QCOMPARE(io::loadFile(m_folder.filePath("half.png")).document.width, 16);
    }

    void exportedPicturesSayThatTheyAreSrgb()
    {
        const Document page = io::image::pageOfImage(io::image::imageDataOf(sample()));
        for (const auto format : {io::PixelFormat::Rgb8, io::PixelFormat::Grey}) {
            for (const QString extension : {"png", "jpg", "webp", "tiff"}) {
                const QString path = m_folder.filePath("out." + extension);
                io::saveFile(page, path, {.pixels = {format}});
                const QByteArray bytes = io::readWholeFile(path);
                const bool isGrey = format == io::PixelFormat::Grey && extension != "webp";
                QVERIFY2(bytes.contains(extension == "png" ? "sRGB"
                                        : isGrey           ? "GRAYXYZ "
                                                           : "RGB XYZ "),
                         qPrintable(extension));
                QVERIFY(io::image::decodeImage(bytes)->isAsEncoded);
            }
        }
    }

    void anEmbeddedImageLooksTheSameAndTellsNothing()
    {
        for (const int orientation : {1, 6}) {
            const QByteArray secret = exifSegment(orientation) + "51.5 N";
            for (const QByteArray& file :
                 {withJpegSegment(jpeg(), '\xe1', secret) + "51.5 N", withPngChunk(png(), "eXIf", secret.mid(6))}) {
                const QByteArray svg =
                    io::svg_export::writeSvg(io::image::pageOfImage(io::image::decodeImage(file))).bytes;
                const QByteArray address = svg.mid(svg.indexOf("base64,") + 7);
                const QByteArray embedded = QByteArray::fromBase64(address.left(address.indexOf('"')));
                QVERIFY(!embedded.contains("51.5"));
                QVERIFY(largestDifference(QImage::fromData(embedded), opened(file)) <= 4);
            }
        }
    }

    void paperCanBeTransparentInEveryOutput()
    {
        QImage scan(120, 120, QImage::Format_RGB32);
        for (int y = 0; y < 120; ++y)
            for (int x = 0; x < 120; ++x)
                scan.setPixel(x, y, x >= 58 && x < 63 ? qRgb(30, 30, 30) : qRgb(235 - y / 6, 228 - y / 6, 215 - y / 6));
        const Document document = documentOf(
            {makeNode({.content = Image{io::image::imageDataOf(scan), {0, 0, 120, 120}, true, true}})}, 120, 120);
        for (const Document& shown : {document, io::native::readNative(io::native::writeNative(document)).document,
                                      io::svg::readSvg(io::svg_export::writeSvg(document).bytes).document}) {
            const QImage image = picture(shown);
            QVERIFY(qAlpha(image.pixel(20, 110)) == 0 && qAlpha(image.pixel(60, 60)) > 245 &&
                    qRed(image.pixel(60, 60)) < 45);
        }
    }
};

SPANDREL_SUITE(ImageFilesTest)
#include "image_files_test.moc"
