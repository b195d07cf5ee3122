#include "ui/widgets/color_button.h"

#include "ui/widgets/color_picker.h"
#include "ui/widgets/swatch.h"

#include <QFrame>
#include <QPainter>
#include <QScreen>
#include <QVBoxLayout>

namespace spandrel::ui::widgets {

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
    display(color);
}

void ColorButton::setPaint(const Style& style, edit::PaintRole role)
{
    m_color = edit::mainColor(style, role).value_or(m_color);
    display(std::holds_alternative<Color>(edit::paintIn(style, role)) ? m_color : edit::paintIn(style, role));
}

void ColorButton::display(const Paint& paint)
{
    if (std::exchange(m_shown, paint) != paint)
        update();
}

QSize ColorButton::sizeHint() const { return {42, 26}; }

void ColorButton::paintEvent(QPaintEvent* event)
{
    QToolButton::paintEvent(event);
    QPainter painter(this);
    painter.setOpacity(isEnabled() ? 1 : 0.35);
    paintSwatch(painter, rect().adjusted(4, 4, -4, -4), m_shown);
}

void ColorButton::openPicker()
{
    auto* popup = new QFrame(this, Qt::Popup);
    popup->setAttribute(Qt::WA_DeleteOnClose);
    popup->setFrameShape(QFrame::StyledPanel);
    auto* picker = new ColorPicker;
    picker->setFixedWidth(260);
    picker->setColor(m_color);
    if (m_hidesAlpha)
        picker->hideAlpha();
    (new QVBoxLayout(popup))->addWidget(picker);
    connect(picker, &ColorPicker::colorPicked, this, [this](Color color) {
        setColor(color);
        emit colorPicked(color);
    });
    connect(picker, &ColorPicker::pickFinished, this, &ColorButton::pickFinished);

    const QRect room = screen()->availableGeometry();
    QRect place(mapToGlobal(rect().bottomLeft()), popup->sizeHint());
    if (place.bottom() > room.bottom())
        place.moveBottom(mapToGlobal(QPoint()).y());
    place.moveRight(std::min(place.right(), room.right()));
    popup->setGeometry(place);
    popup->show();
}

} // namespace spandrel::ui::widgets
