#include "ui/canvas/tool_host.h"

#include "ui/canvas/canvas.h"
#include "ui/canvas/canvas_snapping.h"
#include "ui/canvas/keys.h"
#include "ui/session/arranging.h"
#include "ui/session/session.h"

#include <QKeyEvent>
#include <QScopedValueRollback>

namespace spandrel::ui::inline canvas {
namespace {

Qt::KeyboardModifier modifierOfKey(int key)
{
    switch (key) {
    case Qt::Key_Shift: return Qt::ShiftModifier;
    case Qt::Key_Control: return Qt::ControlModifier;
    case Qt::Key_Alt: return Qt::AltModifier;
    default: return Qt::NoModifier;
    }
}

} // namespace

ToolHost::ToolHost(Canvas& canvas) : m_canvas(canvas)
{
    m_scrollTimer.setInterval(20);
    QObject::connect(&m_scrollTimer, &QTimer::timeout, &m_scrollTimer, [this] { autoScroll(); });
    QObject::connect(&canvas.session(), &Session::gestureInterrupted, &m_scrollTimer, [this] { cancel(); });
    QObject::connect(&canvas.session(), &Session::documentChanged, &m_scrollTimer, [this] {
        if (!m_calling && m_canvas.session().isGestureActive() && isInGesture())
            cancel();
    });
}

bool ToolHost::setTool(const QString& id)
{
    const auto info = std::ranges::find(allTools(), id, &ToolInfo::id);
    if (info == allTools().end() || id == m_id)
        return false;
    if (!m_id.isEmpty()) {
        cancel();
        call([](Tool& old) { old.deactivate(); });
    }
    if (!m_tools.contains(id))
        m_tools[id] = info->create(m_canvas);
    m_id = id;
    m_canvas.session().endMerging();
    call([](Tool& fresh) { fresh.activate(); });
    repeat();
    return true;
}

void ToolHost::call(const std::function<void(Tool&)>& action)
{
    bool done = false;
    {
        const QScopedValueRollback calling(m_calling, true);
        done = m_canvas.session().attempt([&] { action(acting()); });
    }
    if (done)
        m_canvas.refresh();
    else
        cancel();
}

void ToolHost::cancel()
{
    const bool hadGesture = isInGesture();
    m_origin.reset();
    m_scrollTimer.stop();
    m_canvas.snapping().setMark({});
    {
        const QScopedValueRollback calling(m_calling, true);
        m_canvas.session().attempt([&] { acting().cancel(); });
    }
    m_guest = nullptr;
    if (hadGesture)
        m_canvas.session().cancelPreview();
    m_canvas.refresh();
}

Pointer ToolHost::pointer() const
{
    const Point position = m_canvas.toPage(m_last->viewPoint);
    return {position,
            m_origin.value_or(position),
            m_origin && m_dragged,
            m_last->modifiers.testFlag(Qt::ShiftModifier),
            m_last->modifiers.testFlag(Qt::ControlModifier),
            m_last->modifiers.testFlag(Qt::AltModifier),
            m_last->pressure,
            static_cast<double>(m_last->timestamp) / 1000};
}

void ToolHost::lend(Tool& guest)
{
    if (isInGesture())
        cancel();
    m_guest = &guest;
    m_canvas.refresh();
}

void ToolHost::press(const Input& input, bool second, Tool* guest)
{
    if (isButtonDown())
        return;
    if (guest != nullptr)
        lend(*guest);
    m_last = input;
    m_origin = m_canvas.toPage(input.viewPoint);
    m_dragged = false;
    m_canvas.snapping().setMark({});
    m_canvas.session().setGestureActive(true);
    call([&](Tool& tool) { second ? tool.doubleClick(pointer()) : tool.press(pointer()); });
    // A guest starts on a ruler, outside the view, and is thrown away there.
    if (isButtonDown() && guest == nullptr)
        m_scrollTimer.start();
}

void ToolHost::move(const Input& input)
{
    m_last = input;
    repeat();
}

void ToolHost::repeat()
{
    if (!m_last || m_calling)
        return;
    m_canvas.snapping().setMark({});
    if (!m_origin) {
        call([&](Tool& tool) { tool.hover(pointer()); });
        return;
    }
    // A stylus slips a little as it lands.
    const double slack = m_last->pressure ? 6 : 3;
    m_dragged = m_dragged || distance(pointer().position, *m_origin) * m_canvas.zoom() > slack;
    call([&](Tool& tool) { tool.drag(pointer()); });
}

void ToolHost::release(const Input& input)
{
    if (isButtonDown() && (input.viewPoint != m_last->viewPoint || input.modifiers != m_last->modifiers))
        move({input.viewPoint, input.modifiers, m_last->pressure, input.timestamp});
    if (!isButtonDown())
        return;
    m_scrollTimer.stop();
    call([&](Tool& tool) { tool.release(pointer()); });
    m_origin.reset();
    m_guest = nullptr;
    m_canvas.snapping().setMark({});
    m_canvas.refresh();
}

void ToolHost::leave()
{
    if (isButtonDown())
        return;
    m_last.reset();
    m_canvas.snapping().setMark({});
    m_canvas.refresh();
}

void ToolHost::autoScroll()
{
    const QRect view = m_canvas.viewport()->rect();
    const auto speed = [](double at, double size) {
        return std::clamp((at - std::clamp(at, 4.0, std::max(4.0, size - 4))) / 2, -40.0, 40.0);
    };
    const QPointF step(speed(m_last->viewPoint.x(), view.width()), speed(m_last->viewPoint.y(), view.height()));
    if (m_dragged && !step.isNull())
        m_canvas.panBy(-step);
}

bool ToolHost::wantsKey(const QKeyEvent& event) const
{
    // Left alone, Alt would take the focus to the menu bar in the middle of a drag.
    return event.key() == Qt::Key_Escape || (event.key() == Qt::Key_Alt && isButtonDown()) || acting().wantsKey(event);
}

bool ToolHost::key(const QKeyEvent& event)
{
    const bool pressed = event.type() == QEvent::KeyPress;
    if (const Qt::KeyboardModifier modifier = modifierOfKey(event.key()); modifier != Qt::NoModifier) {
        if (m_last)
            m_last->modifiers.setFlag(modifier, pressed);
        repeat();
        return false;
    }
    if (!pressed)
        return false;
    if (event.key() == Qt::Key_Escape && (isButtonDown() || !tool().wantsKey(event)))
        escape();
    else if (acting().wantsKey(event))
        call([&](Tool& tool) { tool.keyPress(event); });
    else
        return nudge(event);
    return true;
}

void ToolHost::input(const QInputMethodEvent& event)
{
    call([&](Tool& tool) { tool.input(event); });
}

/// Each press backs out of one thing: the gesture, the selection, the entered group.
void ToolHost::escape()
{
    Session& session = m_canvas.session();
    const bool hadGesture = isInGesture();
    cancel();
    if (hadGesture)
        return;
    if (!session.selection().empty()) {
        session.select({});
    } else if (const auto group = locate(session.document(), session.container()); group && !group->node->isLayer()) {
        session.setContainer(group->parent);
        session.select({group->node->key});
    }
}

bool ToolHost::nudge(const QKeyEvent& event)
{
    Session& session = m_canvas.session();
    const auto step = nudgeOf(event, m_canvas);
    if (!step || session.selection().empty())
        return false;
    const Transform move = Transform::translation(*step);
    if (!isInGesture())
        session.attempt([&] { session.arranging().commit(tr("Nudge"), {move}, QStringLiteral("nudge")); });
    return true;
}

} // namespace spandrel::ui::inline canvas
