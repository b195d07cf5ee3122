#pragma once

#include <QImage>

namespace spandrel::io::image {

/// Adds the resolution of `image` to its WebP file, as EXIF data. Qt's writer leaves it out.
QByteArray withWebpResolution(const QByteArray& webp, const QImage& image);

} // namespace spandrel::io::image
