#pragma once

#include "core/geometry/transform.h"

class QImage;
class QPoint;

namespace spandrel::ui::inline canvas::frame {

/// Gives each pixel of `target` the pixel of `source` under its middle, if there is one. Both have 32 bits a pixel,
/// and lie with their corners at the given places. QPainter's fixed-point steps would drift off a magnified grid.
void copyNearest(const QImage& source, QPoint sourceCorner, const Transform& sourceToTarget, QImage& target,
                 QPoint targetCorner);

} // namespace spandrel::ui::inline canvas::frame
