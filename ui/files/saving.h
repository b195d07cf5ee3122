#pragma once

#include "ui/workspace/drawing_tab.h"

namespace spandrel::ui::files {

/// Each of these asks what it needs to, tells the user of any failure, and is false if the work is still unsaved.
bool saveDrawing(workspace::DrawingTab& drawing);
bool saveDrawingAs(workspace::DrawingTab& drawing);

/// True if the drawing has no unsaved changes, or the user saves them or lets them go.
bool mayClose(workspace::DrawingTab& drawing);

} // namespace spandrel::ui::files
