#pragma once

#include <QStringList>

namespace spandrel::app {

/// Turns this process into the editor, with the same arguments. Returns only if it cannot, and then says why.
QString launchEditor(char** argv, const QStringList& words);

} // namespace spandrel::app
