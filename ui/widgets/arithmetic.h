#pragma once

#include <QHash>
#include <QString>

namespace spandrel::ui::widgets {

/// The size of each unit that may be typed, by its name in small letters, in the units of a bare number.
using UnitSizes = QHash<QString, double>;

/// For a bare number that counts `unitSize` page pixels.
UnitSizes lengthUnits(double resolution, double unitSize);

/// Works out what was typed into a number field: sums, products and brackets, with either decimal mark.
/// A unit belongs to its whole product, so `1/2in` is half an inch. Throws Failure with the cause.
double evaluateArithmetic(const QString& text, const UnitSizes& units);

} // namespace spandrel::ui::widgets
