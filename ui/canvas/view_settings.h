#pragma once

namespace spandrel::ui::inline canvas {

class Canvas;

/// The rulers and snapping start in each new canvas as the user last chose them.
void saveViewSettings(const Canvas& canvas);
void restoreViewSettings(Canvas& canvas);

} // namespace spandrel::ui::inline canvas
