#pragma once

#include <QIcon>

namespace spandrel {

/// resources/icons/NAME.svg, with `currentColor` taken from the application's palette each time it is drawn.
/// Null if there is no such file.
QIcon icon(const QString& name);

} // namespace spandrel
