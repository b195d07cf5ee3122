#pragma once

#include <QByteArray>
#include <QSizeF>

namespace spandrel::io::image {

/// What a file says about how to show its pixels.
struct Metadata {
    /// As in EXIF and TIFF, from 1 (upright) to 8.
    int orientation = 1;
    /// Not valid if it gives none.
    QSizeF dotsPerInch = {};
    /// An ICC profile.
    QByteArray profile = {};
};

/// Of a PNG, JPEG, WebP or BMP file.
Metadata metadataOf(const QByteArray& bytes);

/// From the values of TIFF's and EXIF's resolution tags.
QSizeF dotsPerInchOf(QSizeF resolution, int unit);

} // namespace spandrel::io::image
