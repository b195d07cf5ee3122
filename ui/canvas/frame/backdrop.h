#pragma once

#include "core/document/document.h"
#include "ui/canvas/camera.h"

class QColor;
class QPainter;
class QPalette;
class QRect;

namespace spandrel::ui::inline canvas::frame {

/// The pixels that the page touches in a square view, as far as they are near the viewport.
QRect pageOnDevice(const Camera& camera, const Rect& page);
/// The part of the page that lies in or near an area of the device.
Rect pageNear(const QRect& area, const Camera& camera, const Rect& page);
QColor deskColor(const QPalette& palette);

// These paint in the viewport's device pixels.

/// The desk, and on it the pages as faint checks that stand for transparency.
/// Under a grid the checks are its cells, `gridStep` page pixels wide, or the two would make a moiré.
void paintDeskAndPages(QPainter& painter, const QRect& area, const Camera& camera, std::span<const Page> pages,
                       const QPalette& palette, std::optional<double> gridStep);

/// The spacing of the grid lines in view: `spacing`, doubled until they stand well apart.
double shownGridStep(double spacing, double zoom);

/// Lines over the page, `step` page pixels apart.
void paintGrid(QPainter& painter, const QRect& area, const Camera& camera, const Rect& page, double step, int alpha);

} // namespace spandrel::ui::inline canvas::frame
