#include "ui/canvas/ruler.h"

#include "core/document/qt_conversions.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/overlay.h"
#include "ui/canvas/tool_host.h"
#include "ui/session/session.h"
#include "ui/widgets/units.h"

#include <QMouseEvent>
#include <QPainter>

namespace spandrel::ui::inline canvas {

Ruler::Ruler(Qt::Orientation orientation, Canvas& canvas, ToolHost& host)
    : QWidget(&canvas), m_horizontal(orientation == Qt::Horizontal), m_canvas(canvas), m_host(host), m_guides(canvas)
{
    setAccessibleName(m_horizontal ? tr("Horizontal ruler") : tr("Vertical ruler"));
    setToolTip(tr("Drag onto the page for a guide"));
    setAttribute(Qt::WA_OpaquePaintEvent);
    m_guides.aimAtNew(!m_horizontal);
    setCursor(m_guides.cursor());
    connect(&canvas, &Canvas::viewChanged, this, qOverload<>(&QWidget::update));
    connect(&canvas.session(), &Session::documentChanged, this, qOverload<>(&QWidget::update));
    connect(&canvas, &Canvas::pointerMoved, this, [this](QPointF onPage) {
        m_pointer = fromQt(onPage);
        update();
    });
}

double Ruler::roundStep(double least)
{
    const double power = std::pow(10, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5})
        if (power * factor >= least)
            return power * factor;
    return power * 10;
}

bool Ruler::event(QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type != QEvent::MouseButtonPress && type != QEvent::MouseButtonDblClick && type != QEvent::MouseMove &&
        type != QEvent::MouseButtonRelease)
        return QWidget::event(event);
    const auto& mouse = *static_cast<QMouseEvent*>(event);
    const ToolHost::Input input{mouse.position() + pos() - m_canvas.viewport()->pos(), mouse.modifiers()};
    if (type == QEvent::MouseMove) {
        if (&m_host.acting() == &m_guides)
            m_host.move(input);
    } else if (mouse.button() == Qt::LeftButton && type == QEvent::MouseButtonRelease) {
        m_host.release(input);
    } else if (mouse.button() == Qt::LeftButton) {
        m_canvas.setFocus(Qt::MouseFocusReason);
        m_host.press(input, false, &m_guides);
    }
    return true;
}

void Ruler::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().window());
    QFont small = font();
    small.setPixelSize(10);
    painter.setFont(small);
    const QColor ink = palette().color(QPalette::WindowText);
    const auto faded = [&](int alpha) { return QColor(ink.red(), ink.green(), ink.blue(), alpha); };
    const auto along = [&](Point p) { return m_horizontal ? p.x : p.y; };
    const auto inView = [&](double at) { return along(fromQt(m_canvas.toView({at, at}))); };
    const auto bar = [&](double at, double length, double height, const QColor& color) {
        const QRectF box(std::floor(at), thickness - height, length, height);
        painter.fillRect(m_horizontal ? box : QRectF(box.y(), box.x(), box.height(), box.width()), color);
    };
    bar(0, std::max(width(), height()), 1, faded(50));

    const double unit = widgets::pixelsIn(m_canvas.session().document().unit);
    const double major = roundStep(64 / (m_canvas.zoom() * unit));
    const int parts = major * unit * m_canvas.zoom() >= 80 ? 10 : 5;
    const Rect seen = m_canvas.visibleArea();
    const auto tickAt = [&](Point p) { return static_cast<std::int64_t>(along(p) / unit / major * parts); };
    painter.setPen(faded(170));
    for (std::int64_t tick = tickAt(seen.topLeft()) - parts; tick <= tickAt(seen.bottomRight()) + parts; ++tick) {
        const double value = static_cast<double>(tick) * major / parts;
        const double at = inView(value * unit);
        bar(at, 1, tick % parts == 0 ? thickness - 4 : tick % 5 == 0 ? 7 : 4, faded(90));
        if (tick % parts != 0)
            continue;
        const QString text = QString::number(value, 'g', 10);
        painter.save();
        if (!m_horizontal)
            painter.rotate(-90);
        const double start = m_horizontal ? at + 4 : -at - 4 - painter.fontMetrics().horizontalAdvance(text);
        painter.drawText(QPointF(std::round(start), 11), text);
        painter.restore();
    }
    if (m_pointer)
        bar(inView(along(*m_pointer)), 1, thickness, Overlay::accent());
}

} // namespace spandrel::ui::inline canvas
