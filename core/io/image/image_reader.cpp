#include "core/io/image/image_reader.h"

#include "core/document/failure.h"
#include "core/io/image/color_profiles.h"
#include "core/io/image/containers.h"
#include "core/io/image/png_writer.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QImageReader>

namespace spandrel::io::image {
namespace {

struct ImageReader {
    Q_DECLARE_TR_FUNCTIONS(ImageReader)
};

/// Qt's name for the format. Only these six decoders ever see a file, whatever other plug-ins are installed.
QByteArray codecOf(const QByteArray& bytes)
{
    if (bytes.startsWith("\x89PNG"))
        return "png";
    if (bytes.startsWith("\xff\xd8\xff"))
        return "jpeg";
    if (bytes.startsWith("RIFF") && bytes.mid(8, 4) == "WEBP")
        return "webp";
    if (bytes.startsWith("BM"))
        return "bmp";
    if (bytes.startsWith("GIF8"))
        return "gif";
    if (bytes.startsWith("II*") || bytes.startsWith("II+") || bytes.startsWith(QByteArrayView("MM\0*", 4)) ||
        bytes.startsWith(QByteArrayView("MM\0+", 4)))
        return "tiff";
    return {};
}

Decoded decodeByQt(const QByteArray& bytes, const QByteArray& codec, Metadata metadata)
{
    // Qt's own limit is lower than ours. This one, in MiB, leaves room for 16 bits a channel.
    [[maybe_unused]] static const bool raised = (QImageReader::setAllocationLimit(2048), true);
    QBuffer buffer;
    buffer.setData(bytes);
    QImageReader reader(&buffer, codec);
    reader.setAutoDetectImageFormat(false);
    reader.setAutoTransform(false);
    checkImageSize(reader.size());
    Decoded decoded{.pixels = reader.read(), .metadata = std::move(metadata)};
    if (decoded.pixels.isNull())
        throw Failure(ImageReader::tr("The %1 image is damaged or cannot be decoded: %2")
                          .arg(QString::fromLatin1(codec.toUpper()), reader.errorString()));
    checkImageSize(decoded.pixels.size());
    return decoded;
}

Decoded decode(const QByteArray& bytes, const QByteArray& codec)
{
    if (codec == "jpeg")
        return decodeJpeg(bytes);
    Decoded decoded = codec == "tiff" ? decodeTiff(bytes) : Decoded{.metadata = metadataOf(bytes)};
    return decoded.pixels.isNull() ? decodeByQt(bytes, codec, decoded.metadata) : decoded;
}

/// Orientations 5 to 8 are 1 to 4 with rows and columns swapped.
bool swapsSides(int orientation) { return orientation >= 5 && orientation <= 8; }

QImage upright(QImage image, int orientation)
{
    if (orientation < 2 || orientation > 8)
        return image;
    if (swapsSides(orientation))
        image = image.transformed(QTransform().rotate(90)).mirrored(true, false);
    const int flips = (orientation - 1) % 4;
    return std::move(image).mirrored(flips == 1 || flips == 2, flips >= 2);
}

/// The pixels are Format_ARGB32.
Bitmap bitmapOf(const QImage& image)
{
    if (image.isNull())
        throw std::bad_alloc();
    Bitmap bitmap{image.width(), image.height(), {}};
    bitmap.pixels.reserve(static_cast<std::size_t>(image.width()) * static_cast<std::size_t>(image.height()));
    for (int y = 0; y < image.height(); ++y) {
        const auto* row = reinterpret_cast<const std::uint32_t*>(image.constScanLine(y));
        bitmap.pixels.insert(bitmap.pixels.end(), row, row + image.width());
    }
    return bitmap;
}

/// 72 is what cameras and programs write when they know none.
double resolutionOf(QSizeF dotsPerInch, QStringList& warnings)
{
    if (dotsPerInch.isEmpty())
        return pixelsPerInch;
    if (std::abs(dotsPerInch.width() / dotsPerInch.height() - 1) > 0.01) {
        warnings.append(ImageReader::tr("The image's pixels are not square (%1 × %2 to the inch), but are shown so.")
                            .arg(dotsPerInch.width(), 0, 'g', 4)
                            .arg(dotsPerInch.height(), 0, 'g', 4));
        return pixelsPerInch;
    }
    // PNG and BMP count whole dots in a metre.
    const double whole = std::round(dotsPerInch.width());
    const double resolution = std::abs(dotsPerInch.width() - whole) < 0.03 ? whole : dotsPerInch.width();
    return resolution == 72 || !(resolution > 1 && resolution <= Document::finestResolution) ? pixelsPerInch
                                                                                             : resolution;
}

} // namespace

void checkImageSize(QSize size)
{
    if (qint64{size.width()} * size.height() > largestImagePixels ||
        std::max(size.width(), size.height()) > Document::largestSide)
        throw Failure(ImageReader::tr("The image has %1 × %2 pixels; the limit is %L3 in all and %L4 a side.")
                          .arg(size.width())
                          .arg(size.height())
                          .arg(largestImagePixels)
                          .arg(static_cast<int>(Document::largestSide)));
}

QImage allocateImage(QSize size, QImage::Format format)
{
    checkImageSize(size);
    if (size.isEmpty())
        throw Failure(ImageReader::tr("The image is empty."));
    QImage image(size, format);
    if (image.isNull())
        throw std::bad_alloc();
    return image;
}

bool isImage(const QByteArray& bytes) { return !codecOf(bytes).isEmpty(); }

std::shared_ptr<const ImageData> decodeImage(const QByteArray& bytes, QStringList* warnings)
{
    const QByteArray codec = codecOf(bytes);
    if (codec.isEmpty())
        throw Failure(ImageReader::tr("The image is not PNG, JPEG, WebP, BMP, GIF or TIFF."));
    Decoded decoded = decode(bytes, codec);
    const Conversion conversion = convertToSrgb(decoded);
    QStringList faults;
    if (decoded.isDamaged)
        faults.append(
            ImageReader::tr("The image's file is cut short or damaged, so a part of the picture is missing."));
    if (conversion == Conversion::ProfileUnusable)
        faults.append(ImageReader::tr("The image's colour profile cannot be used, so its colours may be off."));

    const int orientation = decoded.metadata.orientation;
    ImageData data{bytes, "image/" + QString::fromLatin1(codec),
                   bitmapOf(upright(std::move(decoded.pixels), orientation))};
    data.resolution = resolutionOf(decoded.metadata.dotsPerInch, faults);
    data.isAsEncoded = conversion == Conversion::None && !decoded.isDamaged && (orientation < 2 || orientation > 8);
    if (warnings != nullptr)
        *warnings += faults;
    return std::make_shared<const ImageData>(std::move(data));
}

QByteArray withOrientationOfVersionOne(const QByteArray& bytes)
{
    if (metadataOf(bytes).orientation <= 1)
        return bytes;
    QBuffer buffer;
    buffer.setData(bytes);
    const bool wasTurned =
        QImageReader(&buffer, codecOf(bytes)).transformation() != QImageIOHandler::TransformationNone;
    return wasTurned ? bytes : withoutExif(bytes);
}

std::shared_ptr<const ImageData> imageDataOf(const QImage& image)
{
    checkImageSize(image.size());
    if (image.isNull())
        throw Failure(ImageReader::tr("The image is empty."));
    Decoded decoded{image};
    convertToSrgb(decoded);
    ImageData data{{}, "image/png", bitmapOf(decoded.pixels)};
    data.encoded = encodePng(viewOf(data.bitmap));
    return std::make_shared<const ImageData>(std::move(data));
}

QImage viewOf(const Bitmap& bitmap)
{
    return {reinterpret_cast<const uchar*>(bitmap.pixels.data()), bitmap.width, bitmap.height, QImage::Format_ARGB32};
}

NodePtr makeImage(std::shared_ptr<const ImageData> data, const QString& name)
{
    const Rect frame = PixelRect{0, 0, data->bitmap.width, data->bitmap.height}.toRect();
    return makeNode({.content = Image{std::move(data), frame}, .name = name});
}

Document pageOfImage(std::shared_ptr<const ImageData> data, const QString& name)
{
    const double resolution = data->resolution;
    const NodePtr image = makeImage(std::move(data), name);
    return {.width = image->image()->frame.width(),
            .height = image->image()->frame.height(),
            .root = makeGroup(std::array{makeLayer(ImageReader::tr("Layer 1"), std::array{image})}),
            .resolution = resolution};
}

} // namespace spandrel::io::image
