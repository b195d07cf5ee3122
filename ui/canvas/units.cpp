#include "ui/canvas/units.h"

#include "core/document/names.h"

#include <QLocale>

namespace spandrel {
namespace {

QString roundedText(double value, double steps)
{
    // Adding zero turns -0 into 0.
    return QLocale().toString(std::round(value * steps) / steps + 0.0, 'f', QLocale::FloatingPointShortest);
}

QString numberIn(double pixels, Unit unit)
{
    return roundedText(pixels / pixelsIn(unit), unit == Unit::Inches ? 1000 : 10);
}

} // namespace

QString lengthText(double pixels, Unit unit) { return numberIn(pixels, unit) + u' ' + nameOf(unit); }

QString sizeText(Point pixels, Unit unit)
{
    return numberIn(pixels.x, unit) + QStringLiteral(" × ") + lengthText(pixels.y, unit);
}

QString angleText(double radians) { return roundedText(radians * 180 / std::numbers::pi, 10) + u'°'; }

} // namespace spandrel
