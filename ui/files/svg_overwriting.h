#pragma once

#include "ui/workspace/drawing_tab.h"

#include <QMessageBox>

namespace spandrel::ui::files {

/// Lists what saving the drawing over its SVG file would lose. AcceptRole: save under another name. DestructiveRole:
/// write over the file.
QMessageBox::ButtonRole askBeforeOverwritingSvg(workspace::DrawingTab& drawing);

} // namespace spandrel::ui::files
