#include "ui/files/recent_files.h"

#include <QDir>
#include <QSettings>
#include <QStandardPaths>

namespace spandrel::ui::files {
namespace {

const char* const recentFilesKey = "files/recent";
constexpr qsizetype mostRecentFiles = 10;

} // namespace

QStringList recentFiles() { return QSettings().value(recentFilesKey).toStringList(); }

void rememberFile(const QString& path)
{
    QStringList paths = recentFiles();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue(recentFilesKey, paths.mid(0, mostRecentFiles));
}

void forgetRecentFiles() { QSettings().remove(recentFilesKey); }

QString lastFolder()
{
    const QStringList recent = recentFiles();
    const QString folder = recent.isEmpty() ? QStandardPaths::writableLocation(QStandardPaths::PicturesLocation)
                                            : QFileInfo(recent.front()).path();
    return QFileInfo(folder).isDir() ? folder : QDir::homePath();
}

} // namespace spandrel::ui::files
