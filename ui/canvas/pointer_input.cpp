#include "ui/canvas/pointer_input.h"

#include "core/document/qt_conversions.h"
#include "core/edit/hit_test.h"
#include "ui/canvas/canvas.h"
#include "ui/session/session.h"
#include "ui/theme/icon.h"

#include <QApplication>
#include <QGestureEvent>
#include <QMouseEvent>
#include <QtMath>

namespace spandrel::ui::inline canvas {
namespace {

/// Some systems follow each tablet event with a mouse event, even if it was accepted.
bool echoesStylus(const QMouseEvent& event)
{
    const auto type = event.pointerType();
    return type == QPointingDevice::PointerType::Pen || type == QPointingDevice::PointerType::Eraser;
}

} // namespace

PointerInput::PointerInput(Canvas& canvas, ToolHost& host)
    : m_canvas(canvas), m_host(host), m_turnCursor(theme::iconCursor(QStringLiteral("cursor-turn"), {12, 12}))
{
}

bool PointerInput::handle(QEvent& event)
{
    switch (event.type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
    case QEvent::MouseMove:
    case QEvent::MouseButtonRelease: {
        const auto& mouse = static_cast<QMouseEvent&>(event);
        if (m_stylusDown || echoesStylus(mouse))
            break;
        if (event.type() == QEvent::MouseMove)
            move(mouse, {});
        else if (event.type() == QEvent::MouseButtonRelease)
            release(mouse);
        else
            press(mouse, {}, event.type() == QEvent::MouseButtonDblClick);
        break;
    }
    case QEvent::TabletPress:
    case QEvent::TabletMove:
    case QEvent::TabletRelease: event.setAccepted(tablet(static_cast<QTabletEvent&>(event))); return true;
    case QEvent::Wheel: wheel(static_cast<QWheelEvent&>(event)); break;
    case QEvent::NativeGesture: return pinch(static_cast<QNativeGestureEvent&>(event));
    case QEvent::Gesture:
        if (const auto* fingers =
                static_cast<QPinchGesture*>(static_cast<QGestureEvent&>(event).gesture(Qt::PinchGesture))) {
            m_host.cancel();
            m_canvas.panBy(fingers->centerPoint() - fingers->lastCenterPoint());
            m_canvas.zoomAt(m_canvas.zoom() * fingers->scaleFactor(),
                            m_canvas.viewport()->mapFromGlobal(fingers->centerPoint()));
        }
        break;
    case QEvent::ContextMenu: contextMenu(static_cast<QContextMenuEvent&>(event)); break;
    case QEvent::Leave:
        m_stylusDown = m_stylusDown && m_host.isButtonDown();
        m_host.leave();
        return false;
    default: return false;
    }
    event.accept();
    return true;
}

void PointerInput::setSpaceHeld(bool held)
{
    if (std::exchange(m_spaceHeld, held) != held)
        m_canvas.refresh();
}

void PointerInput::setShiftHeld(bool held)
{
    if (std::exchange(m_shiftHeld, held) != held && m_spaceHeld)
        m_canvas.refresh();
}

std::optional<QCursor> PointerInput::viewCursor() const
{
    if (!movesView())
        return std::nullopt;
    return turnsView() ? m_turnCursor
                       : QCursor(m_panButton != Qt::NoButton ? Qt::ClosedHandCursor : Qt::OpenHandCursor);
}

std::optional<QString> PointerInput::viewHint() const
{
    if (!movesView())
        return std::nullopt;
    return turnsView() ? tr("Drag round the middle of the view to turn it · Ctrl: steps of 15°")
                       : tr("Drag to pan · Shift: turn the view");
}

double PointerInput::degreesOf(QPointF viewPoint) const
{
    const QPointF arm = viewPoint - QRectF(m_canvas.viewport()->rect()).center();
    return qRadiansToDegrees(std::atan2(arm.y(), arm.x()));
}

void PointerInput::turn(const QSinglePointEvent& event)
{
    // No hand could hit a quarter turn exactly.
    constexpr double pullOfQuarters = 2;
    const double free = m_turn->start.degrees + degreesOf(event.position()) - m_turn->pointerDegrees;
    const double step = event.modifiers().testFlag(Qt::ControlModifier)        ? Orientation::step
                        : std::abs(std::remainder(free, 90)) <= pullOfQuarters ? 90
                                                                               : 0.5;
    m_canvas.setOrientation(m_turn->start.turnedTo(std::round(free / step) * step));
}

void PointerInput::press(const QSinglePointEvent& event, std::optional<double> pressure, bool second)
{
    m_canvas.setFocus(Qt::MouseFocusReason);
    const bool left = event.button() == Qt::LeftButton;
    if (event.button() == Qt::MiddleButton || (left && m_spaceHeld)) {
        m_panButton = event.button();
        m_panPoint = event.position();
        m_turn.reset();
        if (event.modifiers().testFlag(Qt::ShiftModifier))
            m_turn = Turn{m_canvas.orientation(), degreesOf(event.position())};
        m_canvas.refresh();
    } else if (left && m_panButton == Qt::NoButton) {
        m_host.press({event.position(), event.modifiers(), pressure, event.timestamp()}, second);
    }
}

void PointerInput::move(const QSinglePointEvent& event, std::optional<double> pressure)
{
    // A dialog or the window manager may have taken the release.
    if (!event.buttons().testFlag(m_panButton))
        m_panButton = Qt::NoButton;
    if (m_host.isButtonDown() && !event.buttons().testFlag(Qt::LeftButton))
        m_host.cancel();

    if (m_panButton != Qt::NoButton && m_turn)
        turn(event);
    else if (m_panButton != Qt::NoButton)
        m_canvas.panBy(event.position() - std::exchange(m_panPoint, event.position()));
    m_host.move({event.position(), event.modifiers(), pressure, event.timestamp()});
    emit m_canvas.pointerMoved(toQt(m_canvas.toPage(event.position())));
}

void PointerInput::release(const QSinglePointEvent& event)
{
    if (event.button() == m_panButton) {
        m_panButton = Qt::NoButton;
        m_canvas.refresh();
    } else if (event.button() == Qt::LeftButton) {
        m_host.release({event.position(), event.modifiers(), {}, event.timestamp()});
    }
}

bool PointerInput::tablet(QTabletEvent& event)
{
    // Left unaccepted, the barrel button becomes a right click and so opens the context menu.
    if (event.button() == Qt::RightButton)
        return false;
    if (event.type() == QEvent::TabletMove) {
        move(event, event.pressure());
    } else if (event.type() == QEvent::TabletRelease) {
        m_stylusDown = false;
        release(event);
    } else {
        const bool second =
            m_tapTime && event.timestamp() - *m_tapTime < static_cast<quint64>(QApplication::doubleClickInterval()) &&
            (event.position() - m_tapPoint).manhattanLength() < 8;
        m_tapTime = second ? std::nullopt : std::optional<quint64>(event.timestamp());
        m_tapPoint = event.position();
        m_stylusDown = true;
        press(event, event.pressure(), second);
    }
    return true;
}

void PointerInput::wheel(const QWheelEvent& event)
{
    constexpr double notch = 120;
    if (event.modifiers().testFlag(Qt::ControlModifier)) {
        m_canvas.zoomAt(m_canvas.zoom() * std::exp2(event.angleDelta().y() / notch / 3), event.position());
        return;
    }
    // X11 reports pixels too, but they depend on the driver.
    const bool inPixels = !event.pixelDelta().isNull() && QGuiApplication::platformName() != u"xcb";
    const QPointF step = inPixels ? QPointF(event.pixelDelta()) : QPointF(event.angleDelta()) / 2;
    m_canvas.panBy(event.modifiers().testFlag(Qt::ShiftModifier) && step.x() == 0 ? step.transposed() : step);
}

bool PointerInput::pinch(const QNativeGestureEvent& event)
{
    if (event.gestureType() == Qt::ZoomNativeGesture)
        m_canvas.zoomAt(m_canvas.zoom() * (1 + event.value()), event.position());
    else if (event.gestureType() == Qt::PanNativeGesture)
        m_canvas.panBy(event.delta());
    else
        return false;
    return true;
}

void PointerInput::contextMenu(const QContextMenuEvent& event)
{
    // As in other paint programs, the other button calls a gesture off.
    if (m_host.isInGesture()) {
        m_host.cancel();
        return;
    }
    Session& session = m_canvas.session();
    session.attempt([&] {
        const auto leaf = edit::leafAt(session.document(), m_canvas.toPage(event.pos()), 4 / m_canvas.zoom());
        if (!leaf || session.selection().contains(leaf->node->key))
            return;
        const NodeKey object = edit::objectOf(session.document(), *leaf, session.container()).node->key;
        if (!session.selection().contains(object))
            session.select({object});
    });
    emit m_canvas.contextMenuRequested(event.globalPos());
}

} // namespace spandrel::ui::inline canvas
