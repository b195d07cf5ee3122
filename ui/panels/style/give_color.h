#pragma once

#include "core/edit/restyle.h"
#include "ui/canvas/canvas.h"

namespace spandrel::ui::panels::style {

/// What "the colour" means now: the stroke's for lines and the tools that draw them, and otherwise the fill's.
edit::PaintRole plainRole(const Canvas& canvas);

/// To the part of an object that is selected in the tool, or else to the selection and to new objects.
void giveColor(Canvas& canvas, Color color, bool toStroke);

} // namespace spandrel::ui::panels::style
