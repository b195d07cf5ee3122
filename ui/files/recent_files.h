#pragma once

#include <QStringList>

namespace spandrel::ui::files {

/// The latest first. They are kept in the settings.
QStringList recentFiles();
void rememberFile(const QString& path);
void forgetRecentFiles();

/// Where a file dialog starts: by the latest file, or else in the user's pictures.
QString lastFolder();

} // namespace spandrel::ui::files
