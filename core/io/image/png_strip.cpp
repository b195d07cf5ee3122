#include "core/io/image/png_strip.h"

#include "core/io/image/deflate_strip.h"
#include "core/io/image/png_filter.h"

#include <QtEndian>
#include <cstring>
#include <libdeflate.h>

namespace spandrel::io::image {
namespace {

constexpr int quickLevel = 1;
constexpr int carefulLevel = 5;
/// Deflate looks back no further than this.
constexpr std::size_t deflateWindow = 32'768;

class StripFilterer {
public:
    StripFilterer(const QImage& band, const QImage& aboveBand, int mostRows)
        : m_band(band), m_aboveBand(aboveBand), m_rowSize(pngRowSize(band)), m_row(m_rowSize + 2 * pngRowMargin),
          m_above(m_row.size()), m_filtered(std::make_unique_for_overwrite<std::uint8_t[]>(
                                     (m_rowSize + 1) * static_cast<std::size_t>(mostRows) + pngRowMargin))
    {
    }

    void append(PngFilter filter, int top, int bottom)
    {
        const std::size_t pixelSize = std::max<std::size_t>(m_rowSize / static_cast<std::size_t>(m_band.width()), 1);
        if (top > 0 || !m_aboveBand.isNull())
            pack(top > 0 ? m_band : m_aboveBand, std::max(top - 1, 0));
        else
            std::ranges::fill(m_row, 0);
        for (int y = top; y < bottom; ++y, m_size += m_rowSize + 1) {
            m_row.swap(m_above);
            pack(m_band, y);
            filterPngRow(filter, &m_row[pngRowMargin], &m_above[pngRowMargin], m_rowSize, pixelSize,
                         &m_filtered[m_size]);
        }
    }

    /// All that was appended; valid until the next append().
    std::span<std::uint8_t> take() { return {m_filtered.get(), std::exchange(m_size, 0)}; }

    /// The share of their size that a few of the rows keep under a filter.
    double trial(PngFilter filter, int top, int bottom)
    {
        constexpr int places = 2;
        const int rows = std::max((bottom - top) / 40, 1);
        for (int place = 0; place < std::min(places, bottom - top); ++place) {
            const int first = top + (bottom - top) * (2 * place + 1) / (2 * places);
            append(filter, first, first + rows);
        }
        const std::span<std::uint8_t> sample = take();
        return static_cast<double>(deflateStrip(sample, quickLevel, true).size()) / static_cast<double>(sample.size());
    }

private:
    void pack(const QImage& image, int y)
    {
        const PngLayout layout = PngLayout::of(image.format());
        const QImage row =
            QImage(image.constScanLine(y), image.width(), 1, image.format()).convertToFormat(layout.stored);
        if (row.isNull())
            throw std::bad_alloc();
        if (layout.bitDepth == 16)
            qToBigEndian<quint16>(row.constBits(), qsizetype{image.width()} * 4, &m_row[pngRowMargin]);
        else
            std::memcpy(&m_row[pngRowMargin], row.constBits(), m_rowSize);
    }

    const QImage& m_band;
    const QImage& m_aboveBand;
    std::size_t m_rowSize;
    std::vector<std::uint8_t> m_row;
    std::vector<std::uint8_t> m_above;
    std::unique_ptr<std::uint8_t[]> m_filtered;
    std::size_t m_size = 0;
};

} // namespace

PngLayout PngLayout::of(QImage::Format format)
{
    switch (format) {
    case QImage::Format_Mono: return {Grey, 1, format};
    case QImage::Format_Grayscale8: return {Grey, 8, format};
    case QImage::Format_Indexed8: return {Indexed, 8, format};
    case QImage::Format_RGBA64: return {Rgba, 16, format};
    case QImage::Format_ARGB32: return {Rgba, 8, QImage::Format_RGBA8888};
    default: return {Rgb, 8, QImage::Format_RGB888};
    }
}

std::size_t pngRowSize(const QImage& band)
{
    const auto bits = QImage::toPixelFormat(PngLayout::of(band.format()).stored).bitsPerPixel();
    return (static_cast<std::size_t>(band.width()) * bits + 7) / 8;
}

PngStrip compressPngRows(const QImage& band, int top, int bottom, const QImage& aboveBand, bool endsPicture)
{
    // Flat colours compress best unfiltered, and gradients and photographs filtered. No count of bytes tells the two
    // apart as well as trying does.
    StripFilterer filterer(band, aboveBand, bottom - top);
    PngFilter filter = PngFilter::Up;
    int level = carefulLevel;
    if (pngRowSize(band) < deflateWindow) {
        const double plain = filterer.trial(PngFilter::None, top, bottom);
        const double predicted = filterer.trial(PngFilter::Paeth, top, bottom);
        filter = predicted < 0.95 * plain ? PngFilter::Paeth : PngFilter::None;
        // In flat colours and in busy rows a careful search takes twice as long and finds little more.
        constexpr double busy = 0.2;
        level = filter == PngFilter::None || predicted > busy ? quickLevel : carefulLevel;
    }
    filterer.append(filter, top, bottom);
    const std::span<std::uint8_t> bytes = filterer.take();
    const std::uint32_t checksum = libdeflate_adler32(1, bytes.data(), bytes.size());
    return {deflateStrip(bytes, level, endsPicture), checksum, bytes.size()};
}

} // namespace spandrel::io::image
