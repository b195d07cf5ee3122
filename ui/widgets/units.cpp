#include "ui/widgets/units.h"

#include <QCoreApplication>
#include <QDoubleSpinBox>

namespace spandrel {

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

} // namespace spandrel
