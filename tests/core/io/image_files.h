#pragma once

#include <QByteArray>
#include <QDataStream>
#include <QIODevice>
#include <QtEndian>
#include <map>
#include <vector>
#include <zlib.h>

namespace spandrel::testing {

/// Tags, each with its 16-bit values.
using TiffTags = std::map<int, std::vector<int>>;

/// An uncompressed little-endian TIFF with a strip for each plane, or with no planes an EXIF block.
inline QByteArray tiffOf(TiffTags tags, const std::vector<QByteArray>& planes = {}, bool big = false,
                         const QByteArray& profile = {})
{
    constexpr int profileTag = 34675;
    const int word = big ? 8 : 4;
    const auto number = [](qint64 value, int size) {
        const qint64 little = qToLittleEndian(value);
        return QByteArray(reinterpret_cast<const char*>(&little), size);
    };
    QByteArray file = big ? QByteArray("II+\0\x08\0\0\0", 8) + number(0, 8) : QByteArray("II*\0", 4) + number(0, 4);
    for (const QByteArray& plane : planes) {
        tags[273].push_back(static_cast<int>(file.size()));
        tags[279].push_back(static_cast<int>(plane.size()));
        file += plane;
    }
    if (!profile.isEmpty())
        tags[profileTag] = {};
    QByteArray directory = number(std::ssize(tags), big ? 8 : 2);
    for (const auto& [tag, values] : tags) {
        const bool isProfile = tag == profileTag;
        QByteArray data = isProfile ? profile : QByteArray();
        for (const int value : values)
            data += number(value, 2);
        directory +=
            number(tag, 2) + number(isProfile ? 7 : 3, 2) + number(isProfile ? data.size() : std::ssize(values), word);
        directory += data.size() <= word ? data.leftJustified(word, 0) : number(file.size(), word);
        file += data.size() <= word ? QByteArray() : data;
    }
    file.replace(word, word, number(file.size(), word));
    return file + directory + number(0, word);
}

/// Just after the header.
inline QByteArray withPngChunk(QByteArray png, const QByteArray& name, const QByteArray& content)
{
    QByteArray chunk;
    QDataStream out(&chunk, QIODevice::WriteOnly);
    const QByteArray body = name + content;
    out << static_cast<quint32>(content.size());
    out.writeRawData(body.constData(), static_cast<int>(body.size()));
    out << static_cast<quint32>(
        crc32(0, reinterpret_cast<const Bytef*>(body.constData()), static_cast<uInt>(body.size())));
    return png.insert(33, chunk);
}

/// As the first segment.
inline QByteArray withJpegSegment(QByteArray jpeg, char marker, const QByteArray& content)
{
    const auto size = qToBigEndian(static_cast<quint16>(content.size() + 2));
    return jpeg.insert(
        2, QByteArray("\xff").append(marker).append(reinterpret_cast<const char*>(&size), 2).append(content));
}

} // namespace spandrel::testing
