#pragma once

#include "ui/canvas/tool_host.h"

class QContextMenuEvent;
class QNativeGestureEvent;
class QSinglePointEvent;
class QTabletEvent;
class QWheelEvent;

namespace spandrel::ui::inline canvas {

/// Reads the mouse, the stylus, the wheel and the touchpad. It pans and zooms, and hands all else to the tool.
class PointerInput {
public:
    PointerInput(Canvas& canvas, ToolHost& host) : m_canvas(canvas), m_host(host) {}

    /// Takes the viewport's events; false for those that are not its business.
    bool handle(QEvent& event);
    void setSpaceHeld(bool held);
    /// The hand, while a drag pans.
    std::optional<QCursor> panCursor() const;

private:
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

    /// The button that pans, while one does.
    Qt::MouseButton m_panButton = Qt::NoButton;
    QPointF m_panPoint;
    bool m_stylusDown = false;
    QPointF m_tapPoint;
    std::optional<quint64> m_tapTime;
};

} // namespace spandrel::ui::inline canvas
