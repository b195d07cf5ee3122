#include "ui/widgets/number_field.h"

#include <QKeyEvent>

namespace spandrel::ui::widgets {

QString shortestText(double value)
{
    QLocale plain;
    plain.setNumberOptions(QLocale::OmitGroupSeparator);
    // Adding zero turns -0 into 0.
    return plain.toString(value + 0.0, 'f', QLocale::FloatingPointShortest);
}

NumberField::NumberField(const NumberRange& range)
{
    setDecimals(range.decimals);
    setRange(range.minimum, range.maximum);
    setSuffix(range.suffix);
    setSingleStep(range.step);
}

QSize NumberField::sizeHint() const
{
    constexpr int frameAndArrows = 30;
    const QSize full = QDoubleSpinBox::sizeHint();
    const int usual = fontMetrics().horizontalAdvance(QStringLiteral("8888.88") + suffix()) + frameAndArrows;
    return {std::min(full.width(), usual), full.height()};
}

void NumberField::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape)
        setValue(value());
    QDoubleSpinBox::keyPressEvent(event);
}

} // namespace spandrel::ui::widgets
