#pragma once

#include <QToolButton>

namespace spandrel::ui::widgets {

/// A flat button that shows only an icon. `name` is its tooltip and its accessible name.
QToolButton* iconButton(const QString& name, const QString& iconName, int side = 20);

} // namespace spandrel::ui::widgets
