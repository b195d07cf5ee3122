#pragma once

#include "core/document/document.h"

#include <QImage>

namespace spandrel::io::image {

inline constexpr qint64 largestImagePixels = 256'000'000;

/// Whether the bytes begin as PNG, JPEG, WebP, BMP, GIF or TIFF does.
bool isImage(const QByteArray& bytes);

/// The first frame, in sRGB and turned as its EXIF data says. Throws Failure with the cause.
std::shared_ptr<const ImageData> decodeImage(const QByteArray& bytes, QStringList* warnings = nullptr);
/// Documents of format version 1 were laid out round images that only Qt had turned, and it misses much EXIF data.
/// This takes out what it missed.
QByteArray withOrientationOfVersionOne(const QByteArray& bytes);
/// For a picture that has no file, such as the clipboard's: it is kept as PNG. Throws Failure with the cause.
std::shared_ptr<const ImageData> imageDataOf(const QImage& image);

/// Shares the bitmap's memory, so it must not outlive it.
QImage viewOf(const Bitmap& bitmap);

/// An object that shows the image at its own size, from the origin.
NodePtr makeImage(std::shared_ptr<const ImageData> data, const QString& name = {});
/// A page of the image's size and resolution that holds it.
Document pageOfImage(std::shared_ptr<const ImageData> data, const QString& name = {});

} // namespace spandrel::io::image
