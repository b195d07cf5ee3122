#include "core/io/file_names.h"

#include <QDir>
#include <array>
#include <climits>
#include <optional>
#include <sys/stat.h>
#include <unistd.h>

namespace spandrel::io {
namespace {

/// Byte 0x80 stands as this, and 0xff as the last character of Unicode.
constexpr char32_t firstEscape = 0x10ff80;
constexpr char32_t escapeOffset = firstEscape - 0x80;

/// Zero if the bytes do not start with a character in UTF-8, or start with one of the escapes.
qsizetype firstCharacterSize(QByteArrayView bytes)
{
    for (qsizetype size = 1; size <= std::min<qsizetype>(4, bytes.size()); ++size) {
        if (bytes.first(size).isValidUtf8())
            return size < 4 || QString::fromUtf8(bytes.first(size)).toUcs4().front() < firstEscape ? size : 0;
    }
    return 0;
}

std::optional<struct stat> statusOf(const QString& path)
{
    struct stat status = {};
    return ::stat(encodedPath(path).constData(), &status) == 0 ? std::optional(status) : std::nullopt;
}

} // namespace

QString decodedPath(QByteArrayView bytes)
{
    QString path;
    while (!bytes.isEmpty()) {
        const qsizetype size = firstCharacterSize(bytes);
        const char32_t escape = escapeOffset + static_cast<unsigned char>(bytes.front());
        // Qt would drop a byte-order mark at the start of what it decodes.
        path +=
            size == 0 ? QString::fromUcs4(&escape, 1) : QString::fromUtf8(' ' + bytes.first(size).toByteArray()).mid(1);
        bytes = bytes.sliced(std::max<qsizetype>(size, 1));
    }
    return path;
}

QByteArray encodedPath(const QString& path)
{
    QByteArray bytes;
    for (const char32_t character : path.toUcs4()) {
        if (character >= firstEscape)
            bytes += static_cast<char>(character - escapeOffset);
        else
            bytes += QStringView(QChar::fromUcs4(character)).toUtf8();
    }
    return bytes;
}

QString readable(const QString& text)
{
    QString shown;
    for (const char32_t character : text.toUcs4())
        shown += QStringView(QChar::fromUcs4(character >= firstEscape ? character - escapeOffset : character));
    return shown;
}

QStringList pathsInUriList(const QByteArray& list)
{
    QStringList paths;
    for (const QByteArray& line : list.split('\n')) {
        const QByteArray address = line.trimmed();
        const qsizetype start = address.startsWith("file://")  ? address.indexOf('/', 7)
                                : address.startsWith("file:/") ? 5
                                                               : -1;
        if (start >= 0)
            paths.append(decodedPath(QByteArray::fromPercentEncoding(address.mid(start))));
    }
    return paths;
}

QString absolutePath(const QString& path)
{
    std::array<char, PATH_MAX> folder{};
    if (QDir::isAbsolutePath(path) || ::getcwd(folder.data(), folder.size()) == nullptr)
        return QDir::cleanPath(path);
    return QDir::cleanPath(decodedPath(static_cast<const char*>(folder.data())) + u'/' + path);
}

bool exists(const QString& path) { return statusOf(path).has_value(); }

bool isFolder(const QString& path)
{
    const auto status = statusOf(path);
    return status && S_ISDIR(status->st_mode);
}

bool isSameFile(const QString& path, const QString& other)
{
    const auto first = statusOf(path);
    const auto second = statusOf(other);
    return first && second && first->st_dev == second->st_dev && first->st_ino == second->st_ino;
}

QString stampOf(const QString& path)
{
    const auto status = statusOf(path);
    if (!status)
        return {};
    // Recovery notes keep it, so its spelling stays.
    return QStringLiteral("%1 %2")
        .arg(status->st_mtim.tv_sec * 1000 + status->st_mtim.tv_nsec / 1'000'000)
        .arg(status->st_size);
}

} // namespace spandrel::io
