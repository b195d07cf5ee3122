#pragma once

#include <QCursor>
#include <QIcon>

namespace spandrel::ui::theme {

/// resources/icons/NAME.svg, with `currentColor` taken from the application's palette each time it is drawn.
/// Null if there is no such file.
QIcon icon(const QString& name);

/// An icon in black with a white rim. The hot spot is in the icon's 24 × 24 units.
QCursor iconCursor(const QString& iconName, QPoint hotSpot);

} // namespace spandrel::ui::theme
