#include "ui/widgets/drag_area.h"

#include <QMouseEvent>
#include <QPainter>

namespace spandrel::ui::widgets {

DragArea::DragArea(const QString& name, bool isStrip, Painting paint, QWidget* parent)
    : QWidget(parent), m_isStrip(isStrip), m_paint(std::move(paint))
{
    setAccessibleName(name);
    setFocusPolicy(Qt::TabFocus);
    setFixedHeight(isStrip ? 14 : 92);
}

void DragArea::setMarker(QPointF marker)
{
    m_marker = marker;
    update();
}

QRectF DragArea::travel() const { return m_isStrip ? QRectF(7, 7, width() - 14, 0) : QRectF(rect()); }

void DragArea::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setOpacity(isEnabled() ? 1 : 0.35);
    painter.setPen(Qt::NoPen);
    m_paint(painter, m_isStrip ? rect().adjusted(0, 2, 0, -2) : rect());
    const QRectF box = travel();
    const QPointF at = box.topLeft() + QPointF(m_marker.x() * box.width(), m_marker.y() * box.height());
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(hasFocus() ? palette().color(QPalette::Highlight) : QColor(0, 0, 0, 130), 3.6));
    painter.drawEllipse(at, 5, 5);
    painter.setPen(QPen(Qt::white, 2));
    painter.drawEllipse(at, 5, 5);
}

void DragArea::moveTo(QPointF marker)
{
    setMarker({std::clamp(marker.x(), 0.0, 1.0), m_isStrip ? 0 : std::clamp(marker.y(), 0.0, 1.0)});
    emit moved(m_marker);
}

void DragArea::mousePressEvent(QMouseEvent* event) { mouseMoveEvent(event); }

void DragArea::mouseMoveEvent(QMouseEvent* event)
{
    if (!event->buttons().testFlag(Qt::LeftButton))
        return;
    const QRectF box = travel();
    const QPointF offset = event->position() - box.topLeft();
    moveTo({offset.x() / std::max(box.width(), 1.0), offset.y() / std::max(box.height(), 1.0)});
}

void DragArea::mouseReleaseEvent(QMouseEvent* /*event*/) { emit released(); }

void DragArea::keyPressEvent(QKeyEvent* event)
{
    const double step = event->modifiers().testFlag(Qt::ShiftModifier) ? 0.1 : 0.01;
    switch (event->key()) {
    case Qt::Key_Left: return moveTo(m_marker - QPointF(step, 0));
    case Qt::Key_Right: return moveTo(m_marker + QPointF(step, 0));
    case Qt::Key_Up: return moveTo(m_marker - QPointF(0, step));
    case Qt::Key_Down: return moveTo(m_marker + QPointF(0, step));
    default: QWidget::keyPressEvent(event);
    }
}

void DragArea::focusOutEvent(QFocusEvent* event)
{
    QWidget::focusOutEvent(event);
    emit released();
}

} // namespace spandrel::ui::widgets
