#pragma once

#include "core/document/tree.h"
#include "ui/session/session.h"

#include <QCoreApplication>
#include <QCursor>
#include <QObject>

class QInputMethodEvent;
class QKeyEvent;

namespace spandrel::ui::inline canvas {

class Canvas;
class OptionsBar;
class Overlay;

/// The mouse or the stylus, in page coordinates.
struct Pointer {
    Point position;
    /// Where the button went down; `position` while it is up.
    Point origin;
    /// It has gone too far from `origin` for this to be a click.
    bool dragged = false;
    bool shift = false;
    bool ctrl = false;
    bool alt = false;
    /// From 0 to 1; a mouse has none.
    std::optional<double> pressure = {};
    /// In seconds, from any start.
    double time = 0;
};

/// What the left button does on a canvas. Each canvas makes its own tools, on first use, and keeps them.
///
/// A tool shows work in progress with Session::preview() and ends it with one Session::commit(). After each call the
/// canvas repaints the overlay and asks again for the hint and the cursor. A call may throw: the canvas then shows the
/// message and cancels the gesture.
class Tool : public QObject {
public:
    explicit Tool(Canvas& canvas) : m_canvas(canvas) {}

    virtual void activate() {}
    /// Follows cancel().
    virtual void deactivate() {}

    /// hover() and drag() are also repeated when a modifier key changes or the view scrolls.
    virtual void hover(const Pointer& /*pointer*/) {}
    virtual void press(const Pointer& /*pointer*/) {}
    virtual void drag(const Pointer& /*pointer*/) {}
    virtual void release(const Pointer& /*pointer*/) {}
    /// In place of the second press. After a press or this, drags and one release follow, unless cancel() does.
    virtual void doubleClick(const Pointer& pointer) { press(pointer); }

    /// True during a gesture that outlasts the button, such as corners clicked one by one, or a job under way.
    virtual bool isBusy() const { return false; }
    /// Forgets the gesture; the canvas drops the preview. Escape, undo, an edit from elsewhere and a change of tool
    /// call it, perhaps with no gesture under way.
    virtual void cancel() {}

    /// True takes the key from the window's shortcuts and sends it to keyPress().
    virtual bool wantsKey(const QKeyEvent& /*event*/) const { return false; }
    virtual void keyPress(const QKeyEvent& /*event*/) {}
    /// Input methods are on while this answers Qt::ImEnabled with true. Rectangles are in the viewport's pixels.
    virtual QVariant inputQuery(Qt::InputMethodQuery query) const;
    virtual void input(const QInputMethodEvent& /*event*/) {}

    virtual void paintOverlay(Overlay& /*overlay*/) const {}
    /// Whether the canvas marks the selected objects for this tool.
    virtual bool showsSelection() const { return true; }
    /// Says what a click, Shift, Ctrl and Alt do now.
    virtual QString hint() const = 0;
    virtual QCursor cursor() const { return Qt::CrossCursor; }
    virtual void addOptions(OptionsBar& /*bar*/) {}

    /// A colour that is picked with a tool for lines in hand is for the stroke. A change from one tool that draws to
    /// another clears the selection, so that the next colour is not for the last object.
    enum class Draws : std::uint8_t { Nothing, Shapes, Lines };
    virtual Draws draws() const { return Draws::Nothing; }
    /// Colours the part of an object that is selected in the tool, such as a gradient's stop or some letters.
    /// False if there is none, so that the colour is for the selection as a whole.
    virtual bool takeColor(Color /*color*/) { return false; }

protected:
    Canvas& canvas() const { return m_canvas; }
    Session& session() const;
    /// A length on the screen, in page pixels.
    double onPage(double screenPixels) const;
    /// How near the pointer must be to a thing to mean it, in page pixels.
    double reach() const;
    /// `position` after the user's snapping, which the canvas then marks. Ctrl turns snapping off.
    Point snapped(const Pointer& pointer, const KeySet& ignored = {}) const;
    /// Session::withAdded() for what the user draws, which also gets its copies while symmetry is on.
    Document withDrawn(const NodePtr& node) const;
    /// Call it when the overlay, the hint or isBusy() changes outside a call from the canvas.
    void changed() const;

private:
    Canvas& m_canvas;
};

struct ToolInfo {
    QString id;
    /// Marked with QT_TRANSLATE_NOOP("Tools", ...).
    const char* sourceName = nullptr;
    /// A file in resources/icons, without its suffix.
    QString icon;
    /// As QKeySequence reads it; it may be empty.
    QString shortcut;
    std::unique_ptr<Tool> (*create)(Canvas&) = nullptr;

    QString name() const { return QCoreApplication::translate("Tools", sourceName); }
};

/// In the order of the toolbox; see tool_order.h.
const std::vector<ToolInfo>& allTools();
bool registerTool(ToolInfo info);

/// Initialise a constant with it in the tool's own file.
template <typename Kind> bool registerTool(ToolInfo info)
{
    info.create = [](Canvas& canvas) -> std::unique_ptr<Tool> { return std::make_unique<Kind>(canvas); };
    return registerTool(std::move(info));
}

} // namespace spandrel::ui::inline canvas
