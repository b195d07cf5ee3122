#pragma once

#include "core/document/document.h"

namespace spandrel::ui::workspace {

/// What every new drawing starts from. The model's own defaults are those of the file format, which cannot change.
Document newDrawing();

/// Earlier releases showed the grid in all drawings or none. New drawings follow that setting until this ends it.
void forgetSharedGrid();

} // namespace spandrel::ui::workspace
