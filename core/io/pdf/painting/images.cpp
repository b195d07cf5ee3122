#include "core/io/pdf/painting/images.h"

#include "core/io/image/color_profiles.h"
#include "core/io/image/containers.h"
#include "core/io/image/image_reader.h"
#include "core/io/image/png_writer.h"
#include "core/io/vector/pictures.h"

#include <QtEndian>

namespace spandrel::io::pdf::painting {
namespace {

using objects::Channels;
using objects::Entries;
using objects::File;
using objects::Object;

/// PDF has an image's first row at the top of a square whose y points up.
constexpr Transform rowsDownwards{1, 0, 0, -1, 0, 1};

Entries imageEntries(QSize size, objects::Value colorSpace, bool smooth)
{
    return {{"/Subtype", "/Image"},     {"/Width", size.width()},
            {"/Height", size.height()}, {"/ColorSpace", std::move(colorSpace)},
            {"/BitsPerComponent", 8},   {"/Interpolate", smooth}};
}

struct JpegFrame {
    QSize size;
    int components = 0;
    bool hasAdobeSegment = false;
};

/// It has no components if PDF cannot hold this kind of JPEG, such as one with arithmetic coding.
JpegFrame frameOf(const QByteArray& bytes)
{
    JpegFrame frame;
    for (const image::Chunk& segment : image::chunksOf(bytes)) {
        const QByteArrayView fields = segment.content;
        const bool isHuffmanFrame = segment.name == "\xc0" || segment.name == "\xc1" || segment.name == "\xc2";
        // Bits per sample, height, width and components.
        if (isHuffmanFrame && fields.size() >= 6 && fields[0] == 8 && frame.components == 0) {
            frame.size = {qFromBigEndian<quint16>(fields.data() + 3), qFromBigEndian<quint16>(fields.data() + 1)};
            frame.components = static_cast<quint8>(fields[5]);
        }
        frame.hasAdobeSegment |= segment.name == "\xee" && fields.startsWith("Adobe");
    }
    return frame;
}

/// What EXIF's orientation does to the unit square. Those from 5 on swap rows and columns first.
Transform turnOf(int orientation)
{
    if (orientation < 2 || orientation > 8)
        return {};
    const int flips = (orientation - 1) % 4;
    const Transform flip = Transform::scaling(flips == 1 || flips == 2 ? -1 : 1, flips >= 2 ? -1 : 1).about({0.5, 0.5});
    return orientation >= 5 ? flip * Transform{0, 1, 1, 0, 0, 0} : flip;
}

std::optional<StoredImage> storeJpeg(File& file, const ImageData& data, bool smooth)
{
    const JpegFrame frame = frameOf(data.encoded);
    if (frame.components != 1 && frame.components != 3 && frame.components != 4)
        return std::nullopt;
    objects::Value colorSpace = frame.components == 1   ? "/DeviceGray"
                                : frame.components == 3 ? "/DeviceRGB"
                                                        : "/DeviceCMYK";
    Transform turn;
    if (!data.isAsEncoded) {
        image::Decoded decoded = image::decodeJpeg(data.encoded);
        if (decoded.isDamaged)
            return std::nullopt;
        turn = turnOf(decoded.metadata.orientation);
        // One pixel tells whether the profile can be used. Its header names the kind of pixel that it is for.
        decoded.pixels = decoded.pixels.copy(0, 0, 1, 1);
        const QByteArray& profile = decoded.metadata.profile;
        if (!profile.isEmpty() && image::convertToSrgb(decoded) == image::Conversion::Converted) {
            if (profile.mid(16, 4) != (frame.components == 1 ? "GRAY" : frame.components == 3 ? "RGB " : "CMYK"))
                return std::nullopt;
            colorSpace = file.array({"/ICCBased", file.stream({{"/N", frame.components}}, profile)});
        }
    }
    Entries entries = imageEntries(frame.size, colorSpace, smooth);
    // Adobe's programs store the paper that shows, not the ink.
    if (frame.components == 4 && frame.hasAdobeSegment)
        entries.push_back({"/Decode", objects::Numbers{1, 0, 1, 0, 1, 0, 1, 0}});
    return StoredImage{file.encodedStream(entries, image::withoutMetadata(data.encoded), "/DCTDecode"),
                       turn * rowsDownwards};
}

/// PDF takes the rows of a PNG file as they are. The image is RGB32 or Grayscale8.
Object storeRows(File& file, const QImage& pixels, bool smooth, Object mask = {})
{
    const QByteArray png = image::encodePng(pixels);
    QByteArray rows;
    for (const image::Chunk& chunk : image::chunksOf(png))
        if (chunk.name == "IDAT")
            rows += chunk.content;
    const bool isGrey = pixels.format() == QImage::Format_Grayscale8;
    Entries entries = imageEntries(pixels.size(), isGrey ? "/DeviceGray" : "/DeviceRGB", smooth);
    entries.push_back({"/SMask", mask});
    constexpr int anyPngFilter = 15;
    return file.encodedStream(
        entries, rows, "/FlateDecode",
        file.dictionary({{"/Predictor", anyPngFilter}, {"/Colors", isGrey ? 1 : 3}, {"/Columns", pixels.width()}}));
}

template <typename Level> QImage planeOf(const QImage& pixels, Level levelOf)
{
    QImage plane = image::allocateImage(pixels.size(), QImage::Format_Grayscale8);
    for (int y = 0; y < pixels.height(); ++y) {
        const auto* row = reinterpret_cast<const QRgb*>(pixels.constScanLine(y));
        std::transform(row, row + pixels.width(), plane.scanLine(y),
                       [&](QRgb pixel) { return static_cast<uchar>(levelOf(pixel)); });
    }
    return plane;
}

/// Viewers smooth colour and alpha apart, so a clear pixel takes a neighbour's colour, or it would darken the edge.
QImage opaqueColorsOf(const QImage& pixels)
{
    QImage colors = image::allocateImage(pixels.size(), QImage::Format_RGB32);
    const auto rowAt = [&](int y) {
        return reinterpret_cast<const QRgb*>(pixels.constScanLine(std::clamp(y, 0, pixels.height() - 1)));
    };
    QRgb last = 0;
    for (int y = 0; y < pixels.height(); ++y) {
        const std::array rows{rowAt(y), rowAt(y - 1), rowAt(y + 1)};
        auto* out = reinterpret_cast<QRgb*>(colors.scanLine(y));
        for (int x = 0; x < pixels.width(); ++x) {
            for (const QRgb near : {rows[2][x], rows[1][x], rows[0][std::min(x + 1, pixels.width() - 1)], rows[0][x]})
                last = qAlpha(near) != 0 ? near : last;
            out[x] = last | 0xff000000;
        }
    }
    return colors;
}

} // namespace

StoredImage storeImage(File& file, const ImageData& data, bool smooth, Channels channels)
{
    const QImage original = image::viewOf(data.bitmap);
    if (data.mimeType == u"image/jpeg" && (channels == Channels::Rgb || original.allGray()))
        if (const auto jpeg = storeJpeg(file, data, smooth))
            return *jpeg;

    const QImage pixels = smooth ? original : vector::hardened(original);
    const bool isOpaque = std::ranges::all_of(data.bitmap.pixels, [](QRgb pixel) { return qAlpha(pixel) == 255; });
    const Object mask =
        isOpaque ? Object() : storeRows(file, planeOf(pixels, [](QRgb pixel) { return qAlpha(pixel); }), smooth);
    QImage colors = opaqueColorsOf(pixels);
    if (channels != Channels::Rgb || colors.allGray())
        colors = planeOf(
            colors, [](QRgb pixel) { return std::lround(luminanceOf(objects::sharesOf(colorOfArgb(pixel))) * 255); });
    return {storeRows(file, colors, smooth, mask), rowsDownwards};
}

} // namespace spandrel::io::pdf::painting
