#pragma once

#include "core/document/style.h"

class QBrush;
class QColor;
class QIcon;
class QPainter;
class QRectF;

namespace spandrel::ui::widgets {

/// The squares that stand for transparency.
QBrush checkBrush(int side, const QColor& darker);
void paintChecks(QPainter& painter, const QRectF& box);

/// A rounded, outlined sample of a paint. No paint is a red slash.
void paintSwatch(QPainter& painter, const QRectF& box, const Paint& paint);
/// The same for a row of a list. It keeps its colour when the row is highlighted.
QIcon swatchIcon(Color color);

} // namespace spandrel::ui::widgets
