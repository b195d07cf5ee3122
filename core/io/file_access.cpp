#include "core/io/file_access.h"

#include "core/document/failure.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QSaveFile>

namespace spandrel::io {
namespace {

struct FileAccess {
    Q_DECLARE_TR_FUNCTIONS(FileAccess)
};

void openAndWrite(QFileDevice& file, const std::function<void(QIODevice&)>& write)
{
    // Unbuffered, because QSaveFile::commit() overlooks a failure to flush its buffer.
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        throw Failure(file.errorString());
    write(file);
    if (file.error() != QFileDevice::NoError)
        throw Failure(file.errorString());
}

} // namespace

QByteArray readWholeFile(const QString& path, qint64 largestSize)
{
    if (QFileInfo(path).isDir())
        throw Failure(FileAccess::tr("It is a folder."));
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw Failure(file.errorString());
    // A pipe has no size, so it is read in steps.
    const qint64 step = std::max<qint64>(file.size(), 1 << 16);
    QByteArray bytes;
    while (std::max<qint64>(file.size(), bytes.size()) <= largestSize) {
        const QByteArray part = file.read(step);
        if (file.error() != QFileDevice::NoError)
            throw Failure(file.errorString());
        if (part.isEmpty())
            return bytes;
        bytes += part;
    }
    throw Failure(FileAccess::tr("The file is larger than the limit of %1 MiB.").arg(largestSize >> 20));
}

void writeAtomically(const QString& path, const std::function<void(QIODevice&)>& write)
{
    const QFileInfo target(path);
    if (target.isDir())
        throw Failure(FileAccess::tr("It is a folder."));
    if (target.exists() && !target.isFile()) {
        // A device or a pipe is to be written to, not replaced.
        QFile stream(path);
        openAndWrite(stream, write);
        return;
    }
    QSaveFile file(path);
    openAndWrite(file, write);
    if (!file.commit())
        throw Failure(file.errorString());
}

void writeBytes(QIODevice& device, QByteArrayView bytes)
{
    // A short write reports no error; the one after it does.
    while (!bytes.isEmpty()) {
        const qint64 written = device.write(bytes.data(), bytes.size());
        if (written <= 0)
            throw Failure(device.errorString());
        bytes = bytes.sliced(written);
    }
}

} // namespace spandrel::io
