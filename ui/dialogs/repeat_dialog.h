#pragma once

#include "ui/canvas/canvas.h"

namespace spandrel::ui::dialogs {

/// Asks how to repeat the selection (in a ring, in a grid or mirrored), and makes the linked copies.
void runRepeatDialog(Canvas& canvas);

} // namespace spandrel::ui::dialogs
