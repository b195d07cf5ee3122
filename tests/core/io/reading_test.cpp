#include "core/document/failure.h"
#include "core/io/batch.h"
#include "core/io/file_access.h"
#include "core/io/image/image_reader.h"
#include "core/io/image/jpeg_writer.h"
#include "core/io/load.h"
#include "core/io/palette.h"
#include "tests/support/pictures.h"
#include "tests/support/suite.h"

#include <QBuffer>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <QtEndian>

using namespace spandrel;
using namespace spandrel::testing;

namespace {

/// Red on the left and blue on the right.
QImage twoHalves()
{
    QImage image(32, 16, QImage::Format_RGB32);
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x)
            image.setPixel(x, y, x < 16 ? qRgb(255, 0, 0) : qRgb(0, 0, 255));
    return image;
}

QByteArray halvesAs(const char* format)
{
    if (format == std::string_view("jpeg"))
        return io::image::encodeJpeg(twoHalves(), 100);
    QBuffer buffer;
    twoHalves().save(&buffer, format, 100);
    return buffer.data();
}

template <typename Work> QString failureOf(Work work)
{
    try {
        work();
    } catch (const Failure& failure) {
        return messageOf(failure);
    }
    return {};
}

} // namespace

class FileReadingTest : public QObject {
    Q_OBJECT

private slots:
    void imagesOpenAsAPageWhateverTheirName()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("photo.svg");
        for (const char* format : {"png", "jpeg", "webp", "bmp", "tiff"}) {
            io::writeAtomically(path, [&](QIODevice& file) { io::writeBytes(file, halvesAs(format)); });
            const io::Loaded loaded = io::loadFile(path);
            QCOMPARE(loaded.format, io::SourceFormat::Image);
            QVERIFY2(largestDifference(picture(loaded.document), twoHalves()) <= 3, format);
        }
        const QByteArray gif = QByteArray::fromHex("47494638396101000100800000ff0000000000"
                                                   "2c00000000010001000002024401003b");
        QCOMPARE(io::image::decodeImage(gif)->bitmap.pixels, std::vector{qRgb(255, 0, 0)});
    }

    void exifTurnsAPhotograph()
    {
        // An APP1 segment whose one entry is orientation 6: a quarter turn clockwise.
        const QByteArray exif = QByteArray::fromHex("ffe10022457869660000"
                                                    "4d4d002a00000008"
                                                    "0001011200030000000100060000"
                                                    "00000000");
        const auto data = io::image::decodeImage(halvesAs("jpeg").insert(2, exif));
        QCOMPARE(io::image::viewOf(data->bitmap).size(), QSize(16, 32));
        QVERIFY(qRed(data->bitmap.pixels.front()) > 240 && qBlue(data->bitmap.pixels.back()) > 240);
    }

    void hugeAndDamagedImagesAreRefused()
    {
        QByteArray huge = halvesAs("bmp");
        qToLittleEndian<qint32>(16'100, huge.data() + 18);
        qToLittleEndian<qint32>(16'100, huge.data() + 22);
        QVERIFY(failureOf([&] { io::image::decodeImage(huge); }).contains("16100 × 16100"));
        QVERIFY(failureOf([] { io::image::decodeImage(halvesAs("png").left(60)); }).contains("damaged"));
    }

    void aFileThatCannotBeReadIsNamedWithTheCause()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("100%1.svg");
        QVERIFY(failureOf([&] { io::loadFile(path); }).contains(path + ": No such file"));
        QVERIFY(failureOf([&] { io::loadFile(folder.path()); }).contains("folder"));
        io::writeAtomically(path, [](QIODevice& file) { io::writeBytes(file, "some words"); });
        QVERIFY(failureOf([&] { io::loadFile(path); }).contains("not a Spandrel document"));
        QVERIFY(failureOf([&] { io::readWholeFile(path, 9); }).contains("limit"));
    }

    void anInterruptedWriteKeepsTheOldFile()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("work");
        io::writeAtomically(path, [](QIODevice& file) { io::writeBytes(file, "old"); });
        const auto halfway = [](QIODevice& file) {
            io::writeBytes(file, "ne");
            throw Failure("stopped");
        };
        QCOMPARE(failureOf([&] { io::writeAtomically(path, halfway); }), "stopped");
        QCOMPARE(io::readWholeFile(path), "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files), QStringList{"work"});
    }

    void namesakesInABatchGetNumbers()
    {
        QCOMPARE(io::Batch({"x/a.svg", "y/a.svg", "a-2.svg", "a.b.png"}, "out", io::FileFormat::Pdf).outputs(),
                 QStringList({"out/a.pdf", "out/a-3.pdf", "out/a-2.pdf", "out/a.b.pdf"}));
    }

    void palettesReadAlikeInAnyEncoding()
    {
        const QString text = "GIMP Palette\nName: Café: dark\nColumns: 4\n# note\n\n  0  10 255\tDeep blue\n1 2 3";
        const QString windows = QString(text).replace("\n", "\r\n");
        for (const QByteArray& bytes :
             {text.toUtf8(), windows.toLatin1(), "\xef\xbb\xbf" + windows.toUtf8(), text.toUtf8().replace('\n', '\r'),
              QByteArray(QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(windows))}) {
            const io::Palette palette = io::readPalette(bytes);
            QCOMPARE(palette.name, "Café: dark");
            QCOMPARE(palette.columns, 4);
            QCOMPARE(palette.swatches.size(), 2U);
            QVERIFY((palette.swatches[0].color == Color{0, 10, 255}));
            QCOMPARE(palette.swatches[0].name, "Deep blue");
        }
    }

    void aPaletteThatIsNotUnicodeIsWindows1252()
    {
        QCOMPARE(io::readPalette("GIMP Palette\n1 2 3 \x96\x80").swatches[0].name, "–€");
    }

    void aBadPaletteNamesItsLine()
    {
        QVERIFY(failureOf([] { io::readPalette("GIMP Palette\n1 2 3\n1 2 300 x\n"); }).startsWith("Line 3"));
        QVERIFY(failureOf([] { io::readPalette("JASC-PAL\n"); }).contains("not a GIMP palette"));
        QVERIFY(failureOf([] { io::readPalette("GIMP Palette\n"); }).contains("no colours"));
    }
};

SPANDREL_SUITE(FileReadingTest)
#include "reading_test.moc"
