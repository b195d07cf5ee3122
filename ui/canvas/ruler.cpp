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
    setCursor(m_horizontal ? Qt::SplitVCursor : Qt::SplitHCursor);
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

bool Ruler::measuresX() const { return m_horizontal != m_canvas.orientation().swapsAxes(); }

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
        m_guides.aimAtNew(!measuresX());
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
    const auto along = [&](Point p) { return measuresX() ? p.x : p.y; };
    const double first = along(m_canvas.toPage({}));
    const double pace = along(m_canvas.orientation().toPage().mapVector(m_horizontal ? Point{1, 0} : Point{0, 1}));
    const double zoom = m_canvas.zoom() / pace;
    // A tick on the edge of a pixel must not fall to the one before by rounding.
    const auto inView = [&](double at) { return (at - first) * zoom + 1e-6; };
    const auto bar = [&](double at, double length, double height, const QColor& color) {
        const QRectF box(std::floor(at), thickness - height, length, height);
        painter.fillRect(m_horizontal ? box : QRectF(box.y(), box.x(), box.height(), box.width()), color);
    };
    bar(0, std::max(width(), height()), 1, faded(50));

    const double unit = widgets::pixelsPerUnit(m_canvas.session().document());
    const double major = roundStep(64 / (std::abs(zoom) * unit));
    const int parts = major * unit * std::abs(zoom) >= 80 ? 10 : 5;
    const double last = first + std::max(width(), height()) / zoom;
    const auto tickAt = [&](double at) { return static_cast<std::int64_t>(at / unit / major * parts); };
    const QString label = m_canvas.orientation().degrees == 0 ? QStringLiteral("%1")
                          : measuresX()                       ? tr("x %1")
                                                              : tr("y %1");
    painter.setPen(faded(170));
    for (std::int64_t tick = tickAt(std::min(first, last)) - parts; tick <= tickAt(std::max(first, last)) + parts;
         ++tick) {
        const double value = static_cast<double>(tick) * major / parts;
        const double at = inView(value * unit);
        bar(at, 1, tick % parts == 0 ? thickness - 4 : tick % 5 == 0 ? 7 : 4, faded(90));
        if (tick % parts != 0)
            continue;
        const QString text = label.arg(value, 0, 'g', 10);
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
