#pragma once

namespace spandrel {

class DrawingTab;

/// Each of these asks what it needs to, tells the user of any failure, and is false if the work is still unsaved.
bool saveDrawing(DrawingTab& drawing);
bool saveDrawingAs(DrawingTab& drawing);

/// True if the drawing has no unsaved changes, or the user saves them or lets them go.
bool mayClose(DrawingTab& drawing);

} // namespace spandrel
