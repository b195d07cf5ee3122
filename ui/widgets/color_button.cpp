#include "ui/widgets/color_button.h"

#include "core/document/qt_conversions.h"
#include "ui/widgets/swatch.h"

#include <QColorDialog>
#include <QPainter>

namespace spandrel {

ColorButton::ColorButton(const QString& name, QWidget* parent) : QToolButton(parent)
{
    setAccessibleName(name);
    setToolTip(name);
    setAutoRaise(true);
    connect(this, &QToolButton::clicked, this, &ColorButton::openPicker);
}

void ColorButton::setColor(Color color)
{
    m_color = color;
    update();
}

QSize ColorButton::sizeHint() const { return {42, 26}; }

void ColorButton::paintEvent(QPaintEvent* event)
{
    QToolButton::paintEvent(event);
    QPainter painter(this);
    painter.setOpacity(isEnabled() ? 1 : 0.35);
    paintSwatch(painter, rect().adjusted(4, 4, -4, -4), m_color);
}

void ColorButton::openPicker()
{
    const QColor chosen = QColorDialog::getColor(toQt(m_color), this, accessibleName(), QColorDialog::ShowAlphaChannel);
    if (!chosen.isValid())
        return;
    setColor(fromQt(chosen));
    emit colorPicked(m_color);
    emit pickFinished();
}

} // namespace spandrel
