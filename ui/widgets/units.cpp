#include "ui/widgets/units.h"

#include "ui/widgets/number_field.h"

#include <QCoreApplication>

namespace spandrel::ui::widgets {
namespace {

QString roundedText(double value, double steps) { return shortestText(std::round(value * steps) / steps); }

QString numberIn(double pixels, const Document& drawing)
{
    return roundedText(pixels / pixelsPerUnit(drawing), drawing.unit == Unit::Inches        ? 1000
                                                        : drawing.unit == Unit::Millimetres ? 100
                                                                                            : 10);
}

} // namespace

QString lengthText(double pixels, const Document& drawing)
{
    return numberIn(pixels, drawing) + u' ' + symbolOf(drawing.unit);
}

QString sizeText(Point pixels, const Document& drawing)
{
    return numberIn(pixels.x, drawing) + QStringLiteral(" × ") + lengthText(pixels.y, drawing);
}

QString angleText(double radians) { return roundedText(radians * 180 / std::numbers::pi, 10) + u'°'; }

QString symbolOf(Unit unit)
{
    return QStringList{QCoreApplication::translate("Units", "px"), QCoreApplication::translate("Units", "mm"),
                       QCoreApplication::translate("Units", "in")}
        .at(static_cast<int>(unit));
}

QStringList unitTitles()
{
    return {QCoreApplication::translate("Units", "Pixels"), QCoreApplication::translate("Units", "Millimetres"),
            QCoreApplication::translate("Units", "Inches")};
}

} // namespace spandrel::ui::widgets
