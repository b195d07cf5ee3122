#pragma once

#include <QByteArray>
#include <vector>

namespace spandrel::io::image {

/// A chunk of a PNG or WebP file, or a segment of a JPEG file. It points into the file's bytes.
struct Chunk {
    /// Four letters, or for JPEG the marker's second byte.
    QByteArrayView name;
    QByteArrayView content;
    /// With its header and whatever follows the content: a checksum, padding, or a JPEG's scan.
    QByteArrayView whole;
};

/// Up to the end of the picture, or as far as they are whole. Empty for any other format.
std::vector<Chunk> chunksOf(const QByteArray& bytes);

/// A PNG or JPEG file with only what its pixels are made from: no EXIF, position, comment, profile or second picture.
QByteArray withoutMetadata(const QByteArray& bytes);
/// A PNG, WebP or JPEG file that decodes as if it had no EXIF data.
QByteArray withoutExif(const QByteArray& bytes);

/// The TIFF structure in a chunk of EXIF data. Empty for any other chunk.
QByteArrayView exifIn(const Chunk& chunk);

} // namespace spandrel::io::image
