#pragma once

#include <QString>
#include <QStringList>

// A file's name is any bytes, but Qt's file classes take only UTF-8. In our paths each other byte stands as a
// character of the last private plane, and these functions ask the disk in Qt's place.
namespace spandrel::io {

QString decodedPath(QByteArrayView bytes);
QByteArray encodedPath(const QString& path);
/// A path, or a text that holds one, for people to read: the other bytes show as Latin-1.
QString readable(const QString& text);

/// The local files in a `text/uri-list`.
QStringList pathsInUriList(const QByteArray& list);

/// Paths among our resources stay as they are.
QString absolutePath(const QString& path);
bool exists(const QString& path);
bool isFolder(const QString& path);
bool isSameFile(const QString& path, const QString& other);
/// It changes whenever something writes the file. Empty if there is no such file.
QString stampOf(const QString& path);

} // namespace spandrel::io
