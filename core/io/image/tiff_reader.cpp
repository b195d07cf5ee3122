#include "core/io/image/decoded.h"
#include "core/io/image/tiff_file.h"

#include <QtEndian>
#include <memory>

namespace spandrel::io::image {
namespace {

int sideOf(std::uint32_t pixels) { return static_cast<int>(std::min<std::uint32_t>(pixels, INT_MAX)); }

/// How grey, RGB or CMYK samples of 8 or 16 bits lie in a file. libtiff's own conversion multiplies their alpha in,
/// or drops it.
struct SampleLayout {
    explicit SampleLayout(const TiffFile& file)
        : bits(file.field<std::uint16_t>(TIFFTAG_BITSPERSAMPLE)),
          samples(file.field<std::uint16_t>(TIFFTAG_SAMPLESPERPIXEL)),
          photometric(file.field<std::uint16_t>(TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISBLACK)),
          isPlanar(file.field<std::uint16_t>(TIFFTAG_PLANARCONFIG) == PLANARCONFIG_SEPARATE),
          isInteger(file.field<std::uint16_t>(TIFFTAG_SAMPLEFORMAT) == SAMPLEFORMAT_UINT)
    {
        colors = photometric <= PHOTOMETRIC_MINISBLACK  ? 1
                 : photometric == PHOTOMETRIC_RGB       ? 3
                 : photometric == PHOTOMETRIC_SEPARATED ? 4
                                                        : 0;
        std::uint16_t count = 0;
        const std::uint16_t* kinds = nullptr;
        TiffLibrary::loaded().field(file.handle(), TIFFTAG_EXTRASAMPLES, &count, &kinds);
        // Many programs leave the kind of their alpha unspecified.
        hasAlpha = samples > colors && (colors < 4 || (count > 0 && kinds[0] != EXTRASAMPLE_UNSPECIFIED));
        isPremultiplied = count > 0 && kinds[0] == EXTRASAMPLE_ASSOCALPHA && colors < 4;
    }

    bool isPlain() const
    {
        constexpr int mostSamples = 16;
        return isInteger && (bits == 8 || bits == 16) && colors > 0 && samples >= colors && samples <= mostSamples;
    }

    int bits;
    int samples;
    int photometric;
    bool isPlanar;
    bool isInteger;
    int colors = 0;
    bool hasAlpha = false;
    bool isPremultiplied = false;
};

/// Copies one channel of a strip or a tile. `first` is its first sample, and `stride` the samples in a pixel.
void copyChannel(const SampleLayout& layout, const uchar* first, int stride, const QRect& block, int channel,
                 Decoded& out)
{
    const QRect area = block & out.pixels.rect();
    const std::ptrdiff_t step = std::ptrdiff_t{stride} * layout.bits / 8;
    const bool isAlpha = channel == layout.colors;
    const bool isApart = isAlpha && out.isCmyk;
    const int spread = layout.colors == 1 && !isAlpha ? 3 : 1;
    const uchar flip = layout.photometric == PHOTOMETRIC_MINISWHITE && !isAlpha ? 255 : 0;
    for (int y = 0; y < area.height(); ++y) {
        const uchar* from = first + step * y * block.width();
        uchar* to =
            isApart ? out.alpha.scanLine(area.top() + y) + area.left()
                    : out.pixels.scanLine(area.top() + y) + std::ptrdiff_t{4} * area.left() + (isAlpha ? 3 : channel);
        for (int x = 0; x < area.width(); ++x, from += step, to += isApart ? 1 : 4) {
            const auto value =
                static_cast<uchar>(layout.bits == 8 ? *from : (qFromUnaligned<std::uint16_t>(from) + 128) / 257);
            std::fill_n(to, spread, static_cast<uchar>(value ^ flip));
        }
    }
}

void readSamples(const TiffFile& file, const SampleLayout& layout, QSize size, Decoded& out)
{
    const TiffLibrary& tiff = TiffLibrary::loaded();
    out.isCmyk = layout.colors == 4;
    out.pixels =
        allocateImage(size, layout.isPremultiplied ? QImage::Format_RGBA8888_Premultiplied : QImage::Format_RGBA8888);
    out.pixels.fill(0xffffffff);
    if (out.isCmyk && layout.hasAlpha)
        out.alpha = allocateImage(size, QImage::Format_Alpha8);

    const bool isTiled = tiff.isTiled(file.handle()) != 0;
    const QSize block = isTiled ? QSize(sideOf(file.field<std::uint32_t>(TIFFTAG_TILEWIDTH)),
                                        sideOf(file.field<std::uint32_t>(TIFFTAG_TILELENGTH)))
                                : size.boundedTo({INT_MAX, sideOf(file.field<std::uint32_t>(TIFFTAG_ROWSPERSTRIP))});
    checkImageSize(block);
    const int channels = layout.colors + (layout.hasAlpha ? 1 : 0);
    const int stride = layout.isPlanar ? 1 : layout.samples;
    const tmsize_t blockBytes = tmsize_t{block.width()} * block.height() * stride * (layout.bits / 8);
    const std::unique_ptr<uchar, decltype(&std::free)> buffer(
        static_cast<uchar*>(std::calloc(static_cast<std::size_t>(blockBytes), 1)), &std::free);
    if (!buffer || block.isEmpty())
        file.fail();
    const auto read = [&](int x, int y, int plane) {
        const auto [column, row, sample] =
            std::tuple(static_cast<std::uint32_t>(x), static_cast<std::uint32_t>(y), static_cast<std::uint16_t>(plane));
        if ((isTiled ? tiff.readTile(file.handle(), tiff.tileAt(file.handle(), column, row, 0, sample), buffer.get(),
                                     blockBytes)
                     : tiff.readStrip(file.handle(), tiff.stripAt(file.handle(), row, sample), buffer.get(),
                                      blockBytes)) < 0)
            file.fail();
    };
    for (int y = 0; y < size.height(); y += block.height())
        for (int x = 0; x < size.width(); x += block.width())
            for (int channel = 0; channel < channels; ++channel) {
                if (channel == 0 || layout.isPlanar)
                    read(x, y, channel);
                const uchar* first = buffer.get() + (layout.isPlanar ? 0 : channel * layout.bits / 8);
                copyChannel(layout, first, stride, {QPoint(x, y), block}, channel, out);
            }
}

/// For palettes, single bits, YCbCr and the like. Null if libtiff cannot.
QImage convertedByLibrary(const TiffFile& file, QSize size, int orientation)
{
    const TiffLibrary& tiff = TiffLibrary::loaded();
    std::array<char, 1024> reason{};
    if (tiff.canReadAsRgba(file.handle(), reason.data()) == 0)
        return {};
    QImage pixels = allocateImage(size, QImage::Format_RGBA8888_Premultiplied);
    // Asking for the file's own orientation leaves the rows as they are stored.
    if (tiff.readAsRgba(file.handle(), static_cast<std::uint32_t>(size.width()),
                        static_cast<std::uint32_t>(size.height()), reinterpret_cast<std::uint32_t*>(pixels.bits()),
                        orientation, 1) == 0)
        file.fail();
    qToLittleEndian<quint32>(pixels.constBits(), pixels.sizeInBytes() / 4, pixels.bits());
    return pixels;
}

} // namespace

Decoded decodeTiff(const QByteArray& bytes)
{
    const TiffFile file(bytes);
    Decoded decoded;
    decoded.metadata.orientation = file.field<std::uint16_t>(TIFFTAG_ORIENTATION, 1);
    decoded.metadata.dotsPerInch =
        dotsPerInchOf({file.field<float>(TIFFTAG_XRESOLUTION), file.field<float>(TIFFTAG_YRESOLUTION)},
                      file.field<std::uint16_t>(TIFFTAG_RESOLUTIONUNIT));
    std::uint32_t profileSize = 0;
    const char* profile = nullptr;
    if (TiffLibrary::loaded().field(file.handle(), TIFFTAG_ICCPROFILE, &profileSize, &profile) != 0)
        decoded.metadata.profile = QByteArray(profile, profileSize);

    const QSize size(sideOf(file.field<std::uint32_t>(TIFFTAG_IMAGEWIDTH)),
                     sideOf(file.field<std::uint32_t>(TIFFTAG_IMAGELENGTH)));
    if (const SampleLayout layout(file); layout.isPlain())
        readSamples(file, layout, size, decoded);
    else
        decoded.pixels = convertedByLibrary(file, size, decoded.metadata.orientation);
    return decoded;
}

} // namespace spandrel::io::image
