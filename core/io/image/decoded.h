#pragma once

#include "core/io/image/metadata.h"

#include <QImage>

namespace spandrel::io::image {

/// A file's pixels as they are stored: not yet turned, and in its own colour space.
struct Decoded {
    QImage pixels;
    /// Then each pixel is four bytes, the amounts of cyan, magenta, yellow and black, whatever the image's format says.
    bool isCmyk = false;
    /// For CMYK that has one, in Format_Alpha8.
    QImage alpha = {};
    Metadata metadata = {};
    /// A part of the picture is missing or wrong.
    bool isDamaged = false;
};

/// Both throw Failure with the cause.
void checkImageSize(QSize size);
QImage allocateImage(QSize size, QImage::Format format);

/// Qt's plug-in ignores the profile of CMYK, and does not say when a file is cut short. Throws Failure.
Decoded decodeJpeg(const QByteArray& bytes);
/// Qt's plug-in loses the alpha of grey, and reads neither planes nor BigTIFF. The pixels are null for a layout that is
/// left to it. Throws Failure.
Decoded decodeTiff(const QByteArray& bytes);

} // namespace spandrel::io::image
