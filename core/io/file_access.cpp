#include "core/io/file_access.h"

#include "core/document/failure.h"
#include "core/io/file_names.h"

#include <QCoreApplication>
#include <QFile>
#include <QRandomGenerator>
#include <QScopeGuard>
#include <cerrno>
#include <fcntl.h>
#include <filesystem>
#include <sys/stat.h>
#include <unistd.h>

namespace spandrel::io {
namespace {

struct FileAccess {
    Q_DECLARE_TR_FUNCTIONS(FileAccess)
};

/// For the result of a system call.
int checked(int result)
{
    if (result < 0)
        throw Failure(qt_error_string(errno));
    return result;
}

void openNamed(QFile& file, const char* name, int flags, QIODevice::OpenMode mode)
{
    if (!file.open(checked(::open(name, flags | O_CLOEXEC, 0666)), mode | QIODevice::Unbuffered,
                   QFile::AutoCloseHandle))
        throw Failure(file.errorString());
}

void writeAll(QFile& file, const std::function<void(QIODevice&)>& write)
{
    write(file);
    if (file.error() != QFileDevice::NoError)
        throw Failure(file.errorString());
}

/// The file that a symbolic link leads to, though it may not exist yet.
std::filesystem::path behindLinks(std::filesystem::path path)
{
    constexpr int mostLinks = 40;
    for (int links = 0; links < mostLinks; ++links) {
        std::error_code isNoLink;
        const std::filesystem::path next = std::filesystem::read_symlink(path, isNoLink);
        if (isNoLink)
            return path;
        path = path.parent_path() / next;
    }
    throw Failure(qt_error_string(ELOOP));
}

} // namespace

QByteArray readWholeFile(const QString& path, qint64 largestSize)
{
    if (isFolder(path))
        throw Failure(FileAccess::tr("It is a folder."));
    QFile file(path);
    if (!path.startsWith(u":/"))
        openNamed(file, encodedPath(path).constData(), O_RDONLY, QIODevice::ReadOnly);
    else if (!file.open(QIODevice::ReadOnly))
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
        if (bytes.isEmpty())
            bytes = part;
        else
            bytes += part;
    }
    throw Failure(FileAccess::tr("The file is larger than the limit of %1 MiB.").arg(largestSize >> 20));
}

void writeAtomically(const QString& path, const std::function<void(QIODevice&)>& write)
{
    const QByteArray name = encodedPath(path);
    struct stat old = {};
    const bool replaces = ::stat(name.constData(), &old) == 0;
    if (replaces && S_ISDIR(old.st_mode))
        throw Failure(FileAccess::tr("It is a folder."));
    QFile file;
    if (replaces && !S_ISREG(old.st_mode)) {
        // A device or a pipe is to be written to, not replaced.
        openNamed(file, name.constData(), O_WRONLY, QIODevice::WriteOnly);
        return writeAll(file, write);
    }
    if (replaces)
        checked(::access(name.constData(), W_OK));

    // QSaveFile adds to the file's own name, for which a long one has no room.
    const std::filesystem::path target = behindLinks(name.toStdString());
    const std::filesystem::path draft =
        target.parent_path() / (".spandrel-" + std::to_string(QRandomGenerator::system()->generate64()));
    openNamed(file, draft.c_str(), O_WRONLY | O_CREAT | O_EXCL, QIODevice::WriteOnly);
    auto removeDraft = qScopeGuard([&] { ::unlink(draft.c_str()); });
    // Some file systems have no permissions, so a failure is no reason to stop.
    if (replaces)
        ::fchmod(file.handle(), old.st_mode & ACCESSPERMS);
    writeAll(file, write);
    if (::fdatasync(file.handle()) < 0 && errno != EINVAL)
        checked(-1);
    checked(::rename(draft.c_str(), target.c_str()));
    removeDraft.dismiss();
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
