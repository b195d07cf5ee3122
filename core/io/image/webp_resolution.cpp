#include "core/io/image/webp_resolution.h"

#include <QDataStream>
#include <QIODevice>
#include <QtEndian>

namespace spandrel::io::image {
namespace {

QByteArray littleEndian(qsizetype value, qsizetype byteCount)
{
    const auto bytes = qToLittleEndian(static_cast<quint32>(value));
    return {reinterpret_cast<const char*>(&bytes), byteCount};
}

QByteArray riffChunk(const char* name, const QByteArray& content)
{
    return name + littleEndian(content.size(), 4) + content;
}

/// A TIFF directory of three entries, then the two fractions that they point to.
QByteArray exifResolution(const QImage& image)
{
    constexpr quint16 entryCount = 3;
    constexpr quint32 directoryAt = 8;
    constexpr quint32 fractionsAt = directoryAt + 2 + entryCount * 12 + 4;
    constexpr quint16 shortType = 3;
    constexpr quint16 fractionType = 5;
    constexpr quint32 inches = 2;
    QByteArray bytes;
    QDataStream out(&bytes, QIODevice::WriteOnly);
    out.setByteOrder(QDataStream::LittleEndian);
    out << quint8{'I'} << quint8{'I'} << quint16{42} << directoryAt << entryCount;
    out << quint16{0x11a} << fractionType << 1 << fractionsAt;
    out << quint16{0x11b} << fractionType << 1 << fractionsAt + 8;
    out << quint16{0x128} << shortType << 1 << inches << 0;
    // Tenths hide the rounding to whole dots in a metre.
    for (const int dotsPerMetre : {image.dotsPerMeterX(), image.dotsPerMeterY()})
        out << std::max(qRound(dotsPerMetre * 0.254), 1) << 10;
    return bytes;
}

} // namespace

QByteArray withWebpResolution(const QByteArray& webp, const QImage& image)
{
    constexpr qsizetype riffHeaderSize = 12;
    constexpr qsizetype flagsAt = 8;
    constexpr char hasExif = 0x08;
    constexpr char hasAlpha = 0x10;
    QByteArray chunks = webp.mid(riffHeaderSize);
    // Only the extended layout has metadata. A lossy picture with alpha is in it already.
    if (!chunks.startsWith("VP8X")) {
        const char flags = chunks.startsWith("VP8L") && image.hasAlphaChannel() ? hasAlpha : 0;
        chunks.prepend(riffChunk("VP8X", littleEndian(flags, 4) + littleEndian(image.width() - 1, 3) +
                                             littleEndian(image.height() - 1, 3)));
    }
    chunks[flagsAt] |= hasExif;
    return riffChunk("RIFF", "WEBP" + chunks + riffChunk("EXIF", exifResolution(image)));
}

} // namespace spandrel::io::image
