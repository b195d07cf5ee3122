#pragma once

#include <QDateTime>
#include <QFileInfo>

namespace spandrel::ui::files {

/// It changes whenever something writes the file. Empty if there is no such file.
inline QString stampOf(const QString& path)
{
    const QFileInfo file(path);
    return file.exists() ? QStringLiteral("%1 %2").arg(file.lastModified().toMSecsSinceEpoch()).arg(file.size())
                         : QString();
}

} // namespace spandrel::ui::files
