#include "ui/widgets/units.h"

#include "ui/widgets/number_field.h"

#include <QCoreApplication>

namespace spandrel::ui::widgets {
namespace {

QString roundedText(double value, double steps) { return shortestText(std::round(value * steps) / steps); }

QString numberIn(double pixels, Unit unit)
{
    return roundedText(pixels / pixelsIn(unit), unit == Unit::Inches ? 1000 : 10);
}

} // namespace

QString lengthText(double pixels, Unit unit) { return numberIn(pixels, unit) + u' ' + symbolOf(unit); }

QString sizeText(Point pixels, Unit unit)
{
    return numberIn(pixels.x, unit) + QStringLiteral(" × ") + lengthText(pixels.y, unit);
}

QString angleText(double radians) { return roundedText(radians * 180 / std::numbers::pi, 10) + u'°'; }

QString symbolOf(Unit unit)
{
    return QStringList{QCoreApplication::translate("Units", "px"), QCoreApplication::translate("Units", "mm"),
                       QCoreApplication::translate("Units", "in")}
        .at(static_cast<int>(unit));
}

int decimalsFor(Unit unit) { return static_cast<int>(unit); }

QStringList unitTitles()
{
    return {QCoreApplication::translate("Units", "Pixels"), QCoreApplication::translate("Units", "Millimetres"),
            QCoreApplication::translate("Units", "Inches")};
}

void showPageSide(QDoubleSpinBox& field, double pixels, Unit unit)
{
    const QSignalBlocker quiet(field);
    field.setDecimals(unit == Unit::Pixels && pixels != std::round(pixels) ? 2 : decimalsFor(unit));
    field.setRange(1 / pixelsIn(unit), std::floor(Document::largestSide / pixelsIn(unit)));
    field.setSuffix(' ' + symbolOf(unit));
    field.setValue(pixels / pixelsIn(unit));
}

} // namespace spandrel::ui::widgets
