#include "core/io/image/image_reader.h"

#include "core/document/failure.h"
#include "core/io/image/png_writer.h"

#include <QBuffer>
#include <QColorSpace>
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
    if (bytes.startsWith("II*") || bytes.startsWith(QByteArrayView("MM\0*", 4)))
        return "tiff";
    return {};
}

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

Bitmap bitmapOf(QImage image)
{
    if (image.colorSpace().isValid() && image.colorSpace() != QColorSpace::SRgb)
        image.convertToColorSpace(QColorSpace::SRgb);
    image.convertTo(QImage::Format_ARGB32);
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

} // namespace

bool isImage(const QByteArray& bytes) { return !codecOf(bytes).isEmpty(); }

std::shared_ptr<const ImageData> decodeImage(const QByteArray& bytes)
{
    const QByteArray codec = codecOf(bytes);
    if (codec.isEmpty())
        throw Failure(ImageReader::tr("The image is not PNG, JPEG, WebP, BMP, GIF or TIFF."));
    // Qt's own limit is lower than ours. This one, in MiB, leaves room for 16 bits a channel.
    [[maybe_unused]] static const bool raised = (QImageReader::setAllocationLimit(2048), true);

    QBuffer buffer;
    buffer.setData(bytes);
    QImageReader reader(&buffer, codec);
    reader.setAutoDetectImageFormat(false);
    reader.setAutoTransform(true);
    checkImageSize(reader.size());
    QImage image = reader.read();
    if (image.isNull())
        throw Failure(ImageReader::tr("The %1 image is damaged or cannot be decoded: %2")
                          .arg(QString::fromLatin1(codec.toUpper()), reader.errorString()));
    checkImageSize(image.size());
    return std::make_shared<const ImageData>(
        ImageData{bytes, "image/" + QString::fromLatin1(codec), bitmapOf(std::move(image))});
}

std::shared_ptr<const ImageData> imageDataOf(const QImage& image)
{
    checkImageSize(image.size());
    if (image.isNull())
        throw Failure(ImageReader::tr("The image is empty."));
    ImageData data{{}, "image/png", bitmapOf(image)};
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
    const NodePtr image = makeImage(std::move(data), name);
    return {.width = image->image()->frame.width(),
            .height = image->image()->frame.height(),
            .root = makeGroup(std::array{makeLayer(ImageReader::tr("Layer 1"), std::array{image})})};
}

} // namespace spandrel::io::image
