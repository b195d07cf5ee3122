#pragma once

#include "ui/canvas/camera.h"

class QPainter;
class QPalette;
class QRect;

namespace spandrel::ui::inline canvas::frame {

// These paint in the viewport's device pixels.

/// The desk, and on it the page as faint checks that stand for transparency.
/// Under a grid the checks are its cells, `gridStep` page pixels wide, or the two would make a moiré.
void paintDeskAndPage(QPainter& painter, const QRect& area, const Camera& camera, const Rect& page,
                      const QPalette& palette, std::optional<double> gridStep);

/// The spacing of the grid lines in view: `spacing`, doubled until they stand well apart.
double shownGridStep(double spacing, double zoom);

/// Lines over the page, `step` page pixels apart.
void paintGrid(QPainter& painter, const QRect& area, const Camera& camera, const Rect& page, double step, int alpha);

} // namespace spandrel::ui::inline canvas::frame
