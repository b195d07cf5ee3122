#pragma once

#include "ui/canvas/tool.h"

#include <QTimer>
#include <map>

namespace spandrel::ui::inline canvas {

/// Keeps a canvas's tools, and turns presses, moves and keys into the current one's gestures.
class ToolHost {
    Q_DECLARE_TR_FUNCTIONS(ToolHost)

public:
    /// One report from the mouse or the stylus.
    struct Input {
        QPointF viewPoint;
        Qt::KeyboardModifiers modifiers;
        std::optional<double> pressure = {};
        /// In milliseconds.
        quint64 timestamp = 0;
    };

    explicit ToolHost(Canvas& canvas);

    Tool& tool() const { return *m_tools.at(m_id); }
    const QString& id() const { return m_id; }
    bool setTool(const QString& id);
    /// The tool that has the pointer: the current one, unless it was lent to another.
    Tool& acting() const { return m_guest != nullptr ? *m_guest : tool(); }
    /// Gives the next click or drag to a tool that is not in the toolbox.
    void lend(Tool& guest);

    bool isButtonDown() const { return m_origin.has_value(); }
    bool isInGesture() const { return isButtonDown() || m_guest != nullptr || tool().isBusy(); }
    void press(const Input& input, bool second, Tool* guest = nullptr);
    void move(const Input& input);
    void release(const Input& input);
    /// The pointer has left the view.
    void leave();
    /// Gives the tool the last pointer again, because the page has moved under it.
    void repeat();
    void cancel();

    bool wantsKey(const QKeyEvent& event) const;
    /// False if the key means nothing here.
    bool key(const QKeyEvent& event);
    void input(const QInputMethodEvent& event);

private:
    void call(const std::function<void(Tool&)>& action);
    Pointer pointer() const;
    void autoScroll();
    void escape();
    bool nudge(const QKeyEvent& event);

    Canvas& m_canvas;
    std::map<QString, std::unique_ptr<Tool>> m_tools;
    QString m_id;
    Tool* m_guest = nullptr;
    std::optional<Input> m_last;
    std::optional<Point> m_origin;
    bool m_dragged = false;
    bool m_calling = false;
    QTimer m_scrollTimer;
};

} // namespace spandrel::ui::inline canvas
