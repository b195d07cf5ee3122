#pragma once

#include "tests/support/pictures.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/options_bar.h"
#include "ui/session/session.h"

namespace spandrel::testing {

using namespace ui;

/// Works a canvas with real events. Points are on the page.
class CanvasDriver {
public:
    explicit CanvasDriver(Canvas& canvas) : m_canvas(canvas) {}

    void hover(Point at, Qt::KeyboardModifiers modifiers = {});
    void press(Point at, Qt::KeyboardModifiers modifiers = {}, Qt::MouseButton button = Qt::LeftButton);
    /// With the buttons that are down.
    void move(Point to, Qt::KeyboardModifiers modifiers = {});
    void release(Point at, Qt::KeyboardModifiers modifiers = {}, Qt::MouseButton button = Qt::LeftButton);
    void click(Point at, Qt::KeyboardModifiers modifiers = {});
    void doubleClick(Point at, Qt::KeyboardModifiers modifiers = {});
    void drag(Point from, Point to, Qt::KeyboardModifiers modifiers = {});
    void dragThrough(const std::vector<Point>& points, Qt::KeyboardModifiers modifiers = {});
    /// A tablet event, and then the mouse event that Qt makes of it if it is not accepted.
    void stylus(QEvent::Type type, Point at, double pressure);
    /// Events all carry the same time, until this moves it on.
    void advanceClock(int milliseconds) { m_clock += static_cast<quint64>(milliseconds); }
    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    void type(const QString& text);
    /// Runs the event loop while the tool is busy, for ten seconds at most.
    bool waitForTool();

    /// The children of all layers, back to front.
    std::vector<NodePtr> objects() const;
    /// Of the committed drawing, as it exports.
    QColor pixel(int x, int y) const;
    /// The viewport, overlay included, once rendering has finished.
    QImage screen();

private:
    void send(QEvent::Type type, Point at, Qt::MouseButton button, Qt::KeyboardModifiers modifiers);

    Canvas& m_canvas;
    Qt::MouseButtons m_buttons;
    quint64 m_clock = 0;
};

struct EditorParts {
    explicit EditorParts(const Document& document) : session(document), canvas(session), options(canvas) {}

    Session session;
    Canvas canvas;
    OptionsBar options;
};

/// A shown canvas at 100% zoom, centred on the page, with snapping off.
class Editor : public EditorParts, public CanvasDriver {
public:
    explicit Editor(const Document& document = documentOf({}, 200, 200), const QString& tool = "select");

    const Document& document() { return session.settledDocument(); }
    int undoSteps() const;
    /// The last status message.
    const QString& message() const { return m_message; }
    /// A control of the options bar, by its label. Throws if there is none.
    QWidget* option(const QString& label) const;
    /// Types a number, picks a choice by its index, or clicks a toggle until it is 0 or 1.
    void setOption(const QString& label, double value);
    void clickOption(const QString& label);

private:
    QString m_message;
};

} // namespace spandrel::testing
