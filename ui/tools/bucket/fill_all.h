#pragma once

#include "ui/canvas/canvas.h"

namespace spandrel::ui::tools::bucket {

/// Gives every empty closed region a flat colour, in one undo step. It waits, and the user can cancel. Throws Failure.
void fillAll(Canvas& canvas);

} // namespace spandrel::ui::tools::bucket
