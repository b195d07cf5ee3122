#pragma once

#include "ui/canvas/orientation.h"
#include "ui/canvas/tool_host.h"

class QContextMenuEvent;
class QNativeGestureEvent;
class QSinglePointEvent;
class QTabletEvent;
class QWheelEvent;

namespace spandrel::ui::inline canvas {

/// Reads the mouse, the stylus, the wheel and the touchpad. It pans, zooms and turns the view, and hands all else to
/// the tool.
class PointerInput {
    Q_DECLARE_TR_FUNCTIONS(PointerInput)

public:
    PointerInput(Canvas& canvas, ToolHost& host);

    /// Takes the viewport's events; false for those that are not its business.
    bool handle(QEvent& event);
    void setSpaceHeld(bool held);
    void setShiftHeld(bool held);
    /// These stand in for the tool's while a drag would move the view.
    std::optional<QCursor> viewCursor() const;
    std::optional<QString> viewHint() const;

private:
    /// A drag that turns the view about its middle.
    struct Turn {
        Orientation start;
        double pointerDegrees = 0;
    };

    bool movesView() const { return m_panButton != Qt::NoButton || (m_spaceHeld && !m_host.isButtonDown()); }
    bool turnsView() const { return m_panButton != Qt::NoButton ? m_turn.has_value() : m_shiftHeld; }
    double degreesOf(QPointF viewPoint) const;
    void turn(const QSinglePointEvent& event);
    void press(const QSinglePointEvent& event, std::optional<double> pressure, bool second);
    void move(const QSinglePointEvent& event, std::optional<double> pressure);
    void release(const QSinglePointEvent& event);
    bool tablet(QTabletEvent& event);
    void wheel(const QWheelEvent& event);
    bool pinch(const QNativeGestureEvent& event);
    void contextMenu(const QContextMenuEvent& event);

    Canvas& m_canvas;
    ToolHost& m_host;
    bool m_spaceHeld = false;
    bool m_shiftHeld = false;
    QCursor m_turnCursor;

    /// The button that pans or turns, while one does.
    Qt::MouseButton m_panButton = Qt::NoButton;
    QPointF m_panPoint;
    std::optional<Turn> m_turn;
    bool m_stylusDown = false;
    QPointF m_tapPoint;
    std::optional<quint64> m_tapTime;
};

} // namespace spandrel::ui::inline canvas
