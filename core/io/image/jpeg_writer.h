#pragma once

#include <QImage>

namespace spandrel::io::image {

/// With colour at full resolution. Qt's writer always halves it, which smears the edges of flat colours.
/// Throws Failure with the cause.
QByteArray encodeJpeg(const QImage& image, int quality);

} // namespace spandrel::io::image
