#pragma once

#include "ui/canvas/canvas.h"

namespace spandrel::ui::dialogs {

/// Lists the colours of the selection, or with none of the whole drawing, and replaces those that the user changes.
void runRecolourDialog(Canvas& canvas);

} // namespace spandrel::ui::dialogs
