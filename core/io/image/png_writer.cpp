#include "core/io/image/png_writer.h"

#include "core/io/file_access.h"
#include "core/io/image/png_strip.h"
#include "core/raster/renderer.h"

#include <QBuffer>
#include <QtEndian>
#include <atomic>
#include <future>
#include <libdeflate.h>
#include <zlib.h>

namespace spandrel::io::image {
namespace {

/// Large enough that starting each with an empty dictionary costs little, small enough to stay in the cache.
constexpr std::size_t stripBytes = 1 << 19;

QByteArray bigEndian(std::uint32_t value)
{
    QByteArray bytes(4, 0);
    qToBigEndian(value, bytes.data());
    return bytes;
}

} // namespace

PngWriter::PngWriter(QIODevice& device, QSize size, QSize dotsPerMetre, int threads)
    : m_device(device), m_size(size), m_dotsPerMetre(dotsPerMetre), m_threads(threads)
{
}

void PngWriter::write(const QImage& band)
{
    const bool isFirst = m_rowsWritten == 0;
    m_rowsWritten += band.height();
    const bool isLast = m_rowsWritten == m_size.height();
    if (isFirst)
        writeHeader(band);

    // Strips come in equal pairs, so that a low band too keeps two threads busy.
    const auto height = static_cast<std::size_t>(band.height());
    const std::size_t pairs = (height * pngRowSize(band) + stripBytes * 7 / 4) / (2 * stripBytes);
    const int stripRows = static_cast<int>((height - 1) / std::max<std::size_t>(2 * pairs, 1) + 1);
    const int count = (band.height() + stripRows - 1) / stripRows;
    std::vector<PngStrip> strips(static_cast<std::size_t>(count));
    std::atomic<int> next = 0;
    const auto work = [&] {
        for (int i = next++; i < count; i = next++)
            strips[static_cast<std::size_t>(i)] = compressPngRows(
                band, i * stripRows, std::min((i + 1) * stripRows, band.height()), m_above, isLast && i + 1 == count);
    };
    std::vector<std::future<void>> helpers;
    for (int i = 1; i < std::min(m_threads, count); ++i)
        helpers.push_back(std::async(std::launch::async | std::launch::deferred, work));
    work();
    for (std::future<void>& helper : helpers)
        helper.get();
    m_above = band.copy(0, band.height() - 1, band.width(), 1);

    // The strips make one zlib stream, between its header and its checksum.
    QByteArray data = isFirst ? "\x78\x5e" : "";
    for (const PngStrip& strip : strips) {
        data.append(QByteArrayView(strip.deflated.data(), std::ssize(strip.deflated)));
        m_checksum =
            static_cast<std::uint32_t>(adler32_combine(m_checksum, strip.checksum, static_cast<z_off_t>(strip.size)));
        if (isLast && &strip == &strips.back())
            data += bigEndian(m_checksum);
        writeChunk("IDAT", std::exchange(data, {}));
    }
    if (isLast)
        writeChunk("IEND", {});
}

void PngWriter::writeHeader(const QImage& band)
{
    const PngLayout layout = PngLayout::of(band.format());
    const auto pair = [](QSize size) {
        return bigEndian(static_cast<std::uint32_t>(size.width())) +
               bigEndian(static_cast<std::uint32_t>(size.height()));
    };
    writeBytes(m_device, "\x89PNG\r\n\x1a\n");
    writeChunk("IHDR", pair(m_size).append(layout.bitDepth).append(layout.colorType).append(3, '\0'));
    writeChunk("sRGB", QByteArray(1, 0));
    if (band.format() == QImage::Format_RGB555)
        writeChunk("sBIT", "\5\5\5");
    if (layout.colorType == PngLayout::Indexed) {
        QByteArray colors;
        QByteArray alphas;
        for (const QRgb entry : band.colorTable()) {
            colors += bigEndian(entry).mid(1);
            alphas += bigEndian(entry).front();
        }
        writeChunk("PLTE", colors);
        if (band.hasAlphaChannel())
            writeChunk("tRNS", alphas);
    }
    if (!m_dotsPerMetre.isEmpty())
        writeChunk("pHYs", pair(m_dotsPerMetre).append('\1'));
}

void PngWriter::writeChunk(const char* type, QByteArrayView data)
{
    QByteArray chunk = bigEndian(static_cast<std::uint32_t>(data.size())).append(type).append(data);
    chunk += bigEndian(libdeflate_crc32(0, chunk.constData() + 4, static_cast<std::size_t>(chunk.size()) - 4));
    writeBytes(m_device, chunk);
}

QByteArray encodePng(const QImage& image)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    PngWriter(buffer, image.size(), {}, raster::Execution().threadCount()).write(image);
    return buffer.data();
}

} // namespace spandrel::io::image
