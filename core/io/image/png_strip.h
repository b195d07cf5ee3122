#pragma once

#include <QImage>

namespace spandrel::io::image {

/// How a QImage format is stored in a PNG file.
struct PngLayout {
    enum ColorType : char { Grey = 0, Rgb = 2, Indexed = 3, Rgba = 6 };

    ColorType colorType;
    char bitDepth;
    /// Holds the channels in PNG's order.
    QImage::Format stored;

    static PngLayout of(QImage::Format format);
};

std::size_t pngRowSize(const QImage& band);

/// Rows, filtered and compressed on their own.
struct PngStrip {
    std::vector<std::uint8_t> deflated;
    /// The Adler-32 and the number of the filtered bytes.
    std::uint32_t checksum = 0;
    std::size_t size = 0;
};

/// Rows `top` to `bottom` of the band. `aboveBand` is the row before the band's first, if there is one.
PngStrip compressPngRows(const QImage& band, int top, int bottom, const QImage& aboveBand, bool endsPicture);

} // namespace spandrel::io::image
