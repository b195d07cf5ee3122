#include "core/io/image/metadata.h"

#include "core/io/image/containers.h"

#include <QtEndian>
#include <libexif/exif-data.h>
#include <memory>
#include <zlib.h>

namespace spandrel::io::image {
namespace {

constexpr double metresPerInch = 0.0254;

void readExif(QByteArrayView tiff, Metadata& metadata)
{
    const std::unique_ptr<ExifData, decltype(&exif_data_unref)> exif(exif_data_new(), &exif_data_unref);
    if (!exif)
        throw std::bad_alloc();
    // Otherwise it makes up a resolution where there is none.
    exif_data_unset_option(exif.get(), EXIF_DATA_OPTION_FOLLOW_SPECIFICATION);
    const QByteArray block = QByteArray("Exif\0\0", 6).append(tiff);
    exif_data_load_data(exif.get(), reinterpret_cast<const unsigned char*>(block.constData()),
                        static_cast<unsigned>(block.size()));

    const auto number = [&](ExifTag tag, double fallback) -> double {
        const ExifEntry* entry = exif_content_get_entry(exif->ifd[EXIF_IFD_0], tag);
        const ExifByteOrder order = exif_data_get_byte_order(exif.get());
        if (entry != nullptr && entry->format == EXIF_FORMAT_SHORT && entry->size >= 2)
            return exif_get_short(entry->data, order);
        if (entry == nullptr || entry->format != EXIF_FORMAT_RATIONAL || entry->size < 8)
            return fallback;
        const ExifRational fraction = exif_get_rational(entry->data, order);
        return fraction.denominator > 0 ? 1.0 * fraction.numerator / fraction.denominator : fallback;
    };
    const auto choice = [&](ExifTag tag, double fallback) {
        return static_cast<int>(std::min(number(tag, fallback), 99.0));
    };
    metadata.orientation = choice(EXIF_TAG_ORIENTATION, 1);
    if (metadata.dotsPerInch.isEmpty())
        metadata.dotsPerInch = dotsPerInchOf({number(EXIF_TAG_X_RESOLUTION, 0), number(EXIF_TAG_Y_RESOLUTION, 0)},
                                             choice(EXIF_TAG_RESOLUTION_UNIT, 2));
}

/// A name, a zero, the method, and a zlib stream.
QByteArray pngProfile(QByteArrayView content)
{
    constexpr uLongf largest = 8 << 20;
    const qsizetype start = content.indexOf('\0') + 2;
    if (start < 2 || start > content.size())
        return {};
    QByteArray profile(largest, Qt::Uninitialized);
    uLongf size = largest;
    const int status =
        uncompress(reinterpret_cast<Bytef*>(profile.data()), &size,
                   reinterpret_cast<const Bytef*>(content.data() + start), static_cast<uLong>(content.size() - start));
    return status == Z_OK ? profile.left(static_cast<qsizetype>(size)) : QByteArray();
}

template <typename Number> QSizeF bigEndianPair(const char* at)
{
    return {static_cast<double>(qFromBigEndian<Number>(at)),
            static_cast<double>(qFromBigEndian<Number>(at + sizeof(Number)))};
}

} // namespace

Metadata metadataOf(const QByteArray& bytes)
{
    Metadata metadata;
    if (bytes.startsWith("BM") && bytes.size() >= 46 && qFromLittleEndian<quint32>(bytes.constData() + 14) >= 40)
        metadata.dotsPerInch = QSizeF(qFromLittleEndian<qint32>(bytes.constData() + 38),
                                      qFromLittleEndian<qint32>(bytes.constData() + 42)) *
                               metresPerInch;
    QByteArrayView exif;
    for (const Chunk& chunk : chunksOf(bytes)) {
        const auto& [name, content, whole] = chunk;
        exif = exif.isEmpty() ? exifIn(chunk) : exif;
        if (name == "pHYs" && content.size() == 9 && content[8] == 1)
            metadata.dotsPerInch = bigEndianPair<quint32>(content.data()) * metresPerInch;
        else if (name == "\xe0" && content.startsWith("JFIF") && content.size() >= 12)
            metadata.dotsPerInch = dotsPerInchOf(bigEndianPair<quint16>(content.data() + 8), content[7] + 1);
        else if (name == "iCCP" && metadata.profile.isEmpty())
            metadata.profile = pngProfile(content);
        else if (name == "ICCP")
            metadata.profile = content.toByteArray();
        else if (name == "\xe2" && content.startsWith("ICC_PROFILE") && content.size() > 14)
            metadata.profile += content.sliced(14);
    }
    if (!exif.isEmpty())
        readExif(exif, metadata);
    return metadata;
}

QSizeF dotsPerInchOf(QSizeF resolution, int unit)
{
    constexpr int inch = 2;
    constexpr int centimetre = 3;
    return unit == inch ? resolution : unit == centimetre ? resolution * 2.54 : QSizeF();
}

} // namespace spandrel::io::image
