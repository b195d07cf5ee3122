#include "ui/tools/shapes/shape_tool.h"

#include "core/edit/hit_test.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/canvas_snapping.h"
#include "ui/canvas/overlay.h"
#include "ui/session/selection.h"

namespace spandrel::ui::tools::shapes {

Style ShapeTool::newStyle() const
{
    Style style = session().style();
    if (!paints(style.fill) && !paints(style.stroke))
        style = session().lineStyle();
    style.startArrow = style.endArrow = Arrowhead::None;
    return style;
}

Point ShapeTool::snappedForStyle(const Pointer& pointer) const
{
    return pointer.ctrl ? pointer.position
                        : canvas().snapping().snapCorner(pointer.position, {}, edit::sitsOnPixelCentres(newStyle()));
}

void ShapeTool::hover(const Pointer& pointer)
{
    if (!m_handles.aimAt(pointer.position))
        snappedForStyle(pointer);
}

void ShapeTool::press(const Pointer& pointer)
{
    m_state = m_handles.aimAt(pointer.position) ? State::Adjusting : State::Drawing;
    if (m_state == State::Drawing) {
        session().requireEditableContainer();
        m_from = snappedForStyle(pointer);
    }
}

void ShapeTool::drag(const Pointer& pointer)
{
    if (m_state == State::Adjusting)
        m_handles.drag(pointer);
    if (m_state != State::Drawing || !pointer.dragged)
        return;
    m_to = snappedForStyle(pointer);
    std::optional<Draft> made = draft(m_from, m_to, pointer);
    if (!made) {
        m_drawn.reset();
        session().cancelPreview();
        return;
    }
    made->shape.style = newStyle();
    m_measure = made->measure;
    m_drawn = makeNode({.content = std::move(made->shape)});
    session().preview(withDrawn(m_drawn));
}

void ShapeTool::release(const Pointer& pointer)
{
    const State state = std::exchange(m_state, State::Idle);
    if (state == State::Adjusting) {
        m_handles.release(pointer);
    } else if (const NodePtr drawn = std::exchange(m_drawn, nullptr)) {
        session().commitAndSelect(wording().undoLabel, withDrawn(drawn), {drawn->key});
    } else if (!pointer.dragged) {
        const auto leaf = edit::leafAt(session().document(), pointer.position, reach() / 2);
        session().select(leaf ? KeySet{leaf->node->key} : KeySet{});
    }
}

void ShapeTool::cancel()
{
    m_state = State::Idle;
    m_drawn.reset();
    m_handles.cancel();
}

void ShapeTool::paintOverlay(Overlay& overlay) const
{
    if (m_drawn)
        overlay.label(m_to, m_measure);
    else
        m_handles.paintOverlay(overlay);
}

QString ShapeTool::hint() const
{
    if (m_handles.isAimed())
        return m_handles.hint();
    const Wording words = wording();
    return (m_state == State::Drawing
                ? tr("Release to finish, Esc to cancel · %1 · Ctrl: no snapping").arg(words.modifiers)
                : tr("%1, click to select · %2 · Ctrl: no snapping").arg(words.start, words.modifiers));
}

void ShapeTool::changeSelectedForms(const std::function<void(Form&)>& change)
{
    const Document after = rewritten(session().document(), movableSelection(session()), [&](const Located& place) {
        const Shape* shape = place.node->shape();
        if (shape == nullptr)
            return std::vector{place.node};
        Form form = shape->form;
        change(form);
        const auto reform = [&](Node& copy) { std::get<Shape>(copy.content).form = form; };
        return std::vector{form == shape->form ? place.node : edited(place.node, reform)};
    });
    session().commit(tr("Reshape"), after, QStringLiteral("form"));
}

} // namespace spandrel::ui::tools::shapes
