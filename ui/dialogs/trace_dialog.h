#pragma once

#include "ui/canvas/canvas.h"

namespace spandrel::ui::dialogs {

/// Traces the topmost image in the selection, or with no selection in the drawing. Throws Failure if there is none.
void runTraceDialog(Canvas& canvas);

} // namespace spandrel::ui::dialogs
