#include "ui/panels/style/stop_bar.h"

#include "core/document/qt_conversions.h"
#include "core/edit/drawing/gradient_editing.h"
#include "ui/widgets/swatch.h"

#include <QMouseEvent>
#include <QPainter>

namespace spandrel::ui::panels::style {
namespace {

constexpr double stopReach = 7;

} // namespace

StopBar::StopBar()
{
    setAccessibleName(tr("Gradient stops"));
    setToolTip(tr("Click to pick or add a stop, drag to move it, right-click to remove it"));
    setFocusPolicy(Qt::TabFocus);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setFixedHeight(24);
}

void StopBar::setStops(std::vector<GradientStop> stops, std::size_t current)
{
    m_stops = std::move(stops);
    m_current = m_stops.empty() ? 0 : std::min(current, m_stops.size() - 1);
    update();
}

double StopBar::xOf(double offset) const { return std::lerp(stopReach, width() - stopReach, offset); }

double StopBar::offsetAt(double x) const { return std::clamp((x - xOf(0)) / (xOf(1) - xOf(0)), 0.0, 1.0); }

bool StopBar::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Delete) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

void StopBar::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    widgets::paintSwatch(painter, QRectF(xOf(0), 4, xOf(1) - xOf(0), height() - 8),
                         std::make_shared<const Gradient>(Gradient{.stops = m_stops}));
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t i = 0; i < m_stops.size(); ++i) {
        const QRectF knob(xOf(m_stops[i].offset) - 5, 2, 10, height() - 4);
        painter.setBrush(toQt(m_stops[i].color.withAlpha(1)));
        painter.setPen(QPen(i == m_current ? palette().color(QPalette::Highlight) : QColor(0, 0, 0, 90), 3.5));
        painter.drawRoundedRect(knob, 3, 3);
        painter.setPen(QPen(Qt::white, 1.2));
        painter.drawRoundedRect(knob, 3, 3);
    }
}

void StopBar::insertAt(double offset)
{
    Gradient gradient{.stops = m_stops};
    m_current = edit::drawing::addStop(gradient, offset);
    m_stops = gradient.stops;
    emit edited();
}

void StopBar::removeCurrent()
{
    if (m_stops.size() <= 2)
        return;
    m_stops.erase(m_stops.begin() + static_cast<std::ptrdiff_t>(m_current));
    m_current = std::min(m_current, m_stops.size() - 1);
    emit edited();
    emit editFinished();
}

void StopBar::mousePressEvent(QMouseEvent* event)
{
    if (m_stops.empty())
        return;
    const double x = event->position().x();
    const auto away = [&](const GradientStop& stop) { return std::abs(xOf(stop.offset) - x); };
    const auto nearest = std::ranges::min_element(m_stops, {}, away);
    if (away(*nearest) <= stopReach) {
        m_current = static_cast<std::size_t>(nearest - m_stops.begin());
        if (event->button() == Qt::RightButton)
            removeCurrent();
    } else if (event->button() == Qt::LeftButton) {
        insertAt(offsetAt(x));
    }
    emit currentChanged();
}

void StopBar::mouseMoveEvent(QMouseEvent* event)
{
    if (m_stops.empty() || !event->buttons().testFlag(Qt::LeftButton))
        return;
    m_stops[m_current].offset =
        std::clamp(offsetAt(event->position().x()), m_current > 0 ? m_stops[m_current - 1].offset : 0,
                   m_current + 1 < m_stops.size() ? m_stops[m_current + 1].offset : 1);
    emit edited();
}

void StopBar::mouseReleaseEvent(QMouseEvent* /*event*/) { emit editFinished(); }

void StopBar::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Delete)
        removeCurrent();
    else if (event->key() == Qt::Key_Left && m_current > 0)
        --m_current;
    else if (event->key() == Qt::Key_Right && m_current + 1 < m_stops.size())
        ++m_current;
    else
        return QWidget::keyPressEvent(event);
    emit currentChanged();
}

} // namespace spandrel::ui::panels::style
