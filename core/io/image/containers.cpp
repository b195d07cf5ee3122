#include "core/io/image/containers.h"

#include <QtEndian>
#include <algorithm>
#include <array>

namespace spandrel::io::image {
namespace {

constexpr qsizetype pngSignatureSize = 8;
constexpr qsizetype riffHeaderSize = 12;

std::vector<Chunk> pngChunks(QByteArrayView rest)
{
    std::vector<Chunk> chunks;
    while (rest.size() >= 12 && (chunks.empty() || chunks.back().name != "IEND")) {
        const qsizetype size = qFromBigEndian<quint32>(rest.data());
        if (size > rest.size() - 12)
            break;
        chunks.push_back({rest.sliced(4, 4), rest.sliced(8, size), rest.first(size + 12)});
        rest = rest.sliced(size + 12);
    }
    return chunks;
}

std::vector<Chunk> riffChunks(QByteArrayView rest)
{
    std::vector<Chunk> chunks;
    while (rest.size() >= 8) {
        const qsizetype size = qFromLittleEndian<quint32>(rest.data() + 4);
        if (size > rest.size() - 8)
            break;
        chunks.push_back({rest.first(4), rest.sliced(8, size), rest.first(std::min(8 + size + size % 2, rest.size()))});
        rest = rest.sliced(chunks.back().whole.size());
    }
    return chunks;
}

/// In a scan, FF is followed by zero or by a restart marker. Before a marker there may be any number of FF.
qsizetype nextMarker(QByteArrayView bytes, qsizetype from)
{
    for (qsizetype at = bytes.indexOf('\xff', from); at >= 0 && at + 1 < bytes.size();
         at = bytes.indexOf('\xff', at + 1))
        if (const auto code = static_cast<quint8>(bytes[at + 1]); code > 1 && code != 0xff && (code & 0xf8) != 0xd0)
            return at;
    return bytes.size();
}

std::vector<Chunk> jpegSegments(QByteArrayView rest)
{
    std::vector<Chunk> segments;
    for (rest = rest.sliced(nextMarker(rest, 0)); rest.size() >= 2;) {
        const QByteArrayView name = rest.sliced(1, 1);
        if (name == "\xd9") {
            segments.push_back({name, {}, rest.first(2)});
            break;
        }
        const qsizetype size = rest.size() >= 4 ? qFromBigEndian<quint16>(rest.data() + 2) : 0;
        if (size < 2 || size > rest.size() - 2)
            break;
        segments.push_back({name, rest.sliced(4, size - 2), rest.first(nextMarker(rest, 2 + size))});
        rest = rest.sliced(segments.back().whole.size());
    }
    return segments;
}

bool makesPixels(const Chunk& chunk)
{
    if (chunk.name.size() > 1)
        return std::ranges::count(std::array<QByteArrayView, 5>{"IHDR", "PLTE", "tRNS", "IDAT", "IEND"}, chunk.name) >
               0;
    // Of the applications' segments, JFIF's and Adobe's say what the channels are.
    const auto code = static_cast<quint8>(chunk.name[0]);
    return code < 0xe0 || (code == 0xe0 && chunk.content.startsWith("JFIF")) || code == 0xee;
}

} // namespace

std::vector<Chunk> chunksOf(const QByteArray& bytes)
{
    const QByteArrayView all(bytes);
    if (all.startsWith("\x89PNG") && all.size() > pngSignatureSize)
        return pngChunks(all.sliced(pngSignatureSize));
    if (all.startsWith("RIFF") && all.size() > riffHeaderSize)
        return riffChunks(all.sliced(riffHeaderSize));
    return all.startsWith("\xff\xd8") ? jpegSegments(all.sliced(2)) : std::vector<Chunk>{};
}

QByteArray withoutMetadata(const QByteArray& bytes)
{
    QByteArray kept = bytes.left(bytes.startsWith("\x89PNG") ? pngSignatureSize : 2);
    for (const Chunk& chunk : chunksOf(bytes))
        if (makesPixels(chunk))
            kept += chunk.whole;
    return kept;
}

QByteArray withoutExif(const QByteArray& bytes)
{
    QByteArray kept;
    const char* from = bytes.constData();
    for (const Chunk& chunk : chunksOf(bytes)) {
        if (exifIn(chunk).isEmpty())
            continue;
        kept += QByteArrayView(from, chunk.whole.data());
        from = chunk.whole.end();
    }
    kept += QByteArrayView(from, bytes.constEnd());
    if (kept.startsWith("RIFF") && kept.size() > riffHeaderSize)
        qToLittleEndian(static_cast<quint32>(kept.size() - 8), kept.data() + 4);
    return kept;
}

QByteArrayView exifIn(const Chunk& chunk)
{
    const QByteArrayView prefix("Exif\0\0", 6);
    const bool hasPrefix = chunk.content.startsWith(prefix);
    if (chunk.name == "eXIf" || chunk.name == "EXIF" || (chunk.name == "\xe1" && hasPrefix))
        return hasPrefix ? chunk.content.sliced(prefix.size()) : chunk.content;
    return {};
}

} // namespace spandrel::io::image
