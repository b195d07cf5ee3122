#include "core/io/image/image_writer.h"

#include "core/document/failure.h"
#include "core/io/file_access.h"
#include "core/io/image/color_profiles.h"
#include "core/io/image/jpeg_writer.h"
#include "core/io/image/png_writer.h"
#include "core/io/image/webp_resolution.h"

#include <QBuffer>
#include <QColorSpace>
#include <QDataStream>
#include <QImageWriter>

namespace spandrel::io::image {
namespace {

/// Qt would widen it to 24 bits a pixel.
QByteArray rgb555Bmp(const QImage& image)
{
    constexpr quint32 infoSize = 40;
    constexpr quint32 headersSize = 14 + infoSize;
    const auto pixelBytes = static_cast<quint32>(image.sizeInBytes());
    QByteArray bytes;
    QDataStream out(&bytes, QIODevice::WriteOnly);
    out.setByteOrder(QDataStream::LittleEndian);
    out << quint8{'B'} << quint8{'M'} << headersSize + pixelBytes << 0 << headersSize;
    out << infoSize << image.width() << image.height() << quint16{1} << quint16{16} << 0 << pixelBytes
        << image.dotsPerMeterX() << image.dotsPerMeterY() << 0 << 0;
    // Rows run upwards, and are padded to four bytes as QImage's are.
    for (int y = image.height() - 1; y >= 0; --y)
        for (qsizetype x = 0; x < image.bytesPerLine() / 2; ++x)
            out << reinterpret_cast<const quint16*>(image.constScanLine(y))[x];
    return bytes;
}

/// In memory, because the codecs do not say why a write failed.
QByteArray encodedByQt(QImage& image, FileFormat format, int quality)
{
    // Qt writes the profile that a colour space came from. It stores a grey palette as plain grey.
    image.setColorSpace(
        QColorSpace::fromIccProfile(srgbProfile(format == FileFormat::Tiff && image.depth() <= 8 && image.allGray())));
    QBuffer buffer;
    QImageWriter writer(&buffer, titleOf(format).toLower().toLatin1());
    writer.setQuality(quality);
    constexpr int tiffLzw = 1;
    if (format == FileFormat::Tiff)
        writer.setCompression(tiffLzw);
    if (!writer.write(image))
        throw Failure(writer.errorString());
    return buffer.data();
}

void writePng(Picture& picture, int threads, QIODevice& device)
{
    // What may have to be taken back waits here.
    QBuffer held;
    std::optional<PngWriter> writer;
    picture.forEachBand([&](const QImage& band, int top) {
        if (top == 0) {
            held.close();
            held.open(QIODevice::WriteOnly | QIODevice::Truncate);
            const bool isSettled = band.hasAlphaChannel() || !picture.mayStartAgain();
            writer.emplace(isSettled ? device : held, picture.size(), picture.dotsPerMetre(), threads);
        }
        writer->write(band);
    });
    writeBytes(device, held.data());
}

} // namespace

void writePicture(Picture& picture, FileFormat format, const ExportOptions& options, QIODevice& device)
{
    if (format == FileFormat::Png) {
        writePng(picture, options.execution.threadCount(), device);
        return;
    }
    QImage image = picture.whole();
    if (format == FileFormat::Jpeg)
        writeBytes(device, encodeJpeg(image, options.quality));
    else if (format == FileFormat::Bmp && image.format() == QImage::Format_RGB555)
        writeBytes(device, rgb555Bmp(image));
    else if (format == FileFormat::Webp)
        writeBytes(device, withWebpResolution(encodedByQt(image, format, options.quality), image));
    else
        writeBytes(device, encodedByQt(image, format, options.quality));
}

} // namespace spandrel::io::image
