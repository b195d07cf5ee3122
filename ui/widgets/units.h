#pragma once

#include "ui/canvas/units.h"

class QDoubleSpinBox;

namespace spandrel {

/// "px", "mm" or "in", translated.
QString symbolOf(Unit unit);
/// Enough decimals to tell one pixel from the next.
int decimalsFor(Unit unit);
/// In the order of the enumeration.
QStringList unitTitles();

/// Sets the range, the suffix and the value of a field for a side of the page. The field emits nothing.
void showPageSide(QDoubleSpinBox& field, double pixels, Unit unit);

} // namespace spandrel
