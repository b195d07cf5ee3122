#pragma once

#include <QByteArray>
#include <QString>
#include <functional>

class QIODevice;

namespace spandrel::io {

inline constexpr qint64 largestFileSize = qint64{512} << 20;

/// Throws Failure with the cause alone; the caller knows how to name the file.
QByteArray readWholeFile(const QString& path, qint64 largestSize = largestFileSize);

/// Replaces the file only once `write` has returned and all its bytes are on the disk.
/// Throws Failure with the cause alone, or what `write` throws.
void writeAtomically(const QString& path, const std::function<void(QIODevice&)>& write);
/// Throws Failure unless the device takes every byte.
void writeBytes(QIODevice& device, QByteArrayView bytes);

} // namespace spandrel::io
