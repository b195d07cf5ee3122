#pragma once

#include <QImage>

namespace spandrel::io::image {

/// Writes a PNG file from bands of rows, compressing on several threads, which libpng cannot do.
/// The bytes do not depend on their number. Each fault throws Failure.
class PngWriter {
public:
    /// An empty `dotsPerMetre` is left out.
    PngWriter(QIODevice& device, QSize size, QSize dotsPerMetre, int threads);

    /// The next rows; the last ones end the file. All bands share one format and one colour table: ARGB32, RGB32,
    /// RGBA64, RGB555, Grayscale8, Indexed8, or Mono with black first.
    void write(const QImage& band);

private:
    void writeHeader(const QImage& band);
    void writeChunk(const char* type, QByteArrayView data);

    QIODevice& m_device;
    QSize m_size;
    QSize m_dotsPerMetre;
    int m_threads;
    int m_rowsWritten = 0;
    /// The last row of the band before.
    QImage m_above;
    std::uint32_t m_checksum = 1;
};

/// A whole image in one of those formats, as a PNG file that states no resolution.
QByteArray encodePng(const QImage& image);

} // namespace spandrel::io::image
