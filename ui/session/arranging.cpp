#include "ui/session/arranging.h"

#include "core/document/pages.h"
#include "core/edit/drawing/resize.h"
#include "core/edit/structure.h"
#include "core/edit/transform.h"
#include "ui/session/selection.h"
#include "ui/session/session.h"

#include <QUndoStack>

namespace spandrel::ui::inline session {
namespace {

Document withStep(const Document& document, const KeySet& keys, const Arranging::Step& step)
{
    return (step.keepsStrokes ? edit::drawing::withStretched : edit::withTransformed)(document, keys, step.onPage);
}

} // namespace

std::optional<Point> Arranging::pivot() const { return pivotIn(m_session.shown()); }

std::optional<Point> Arranging::pivotIn(const Document& document) const
{
    if (!m_pivot || m_pivot->of != m_session.selection())
        return std::nullopt;
    const auto lowest = locate(document, m_session.selected().front().node->key);
    return lowest ? std::optional(lowest->toPage().map(m_pivot->at)) : std::nullopt;
}

void Arranging::setPivot(std::optional<Point> onPage)
{
    m_pivot.reset();
    if (!onPage || m_session.selected().empty())
        return;
    if (const auto fromPage = m_session.selected().front().toPage().inverted())
        m_pivot = {m_session.selection(), fromPage->map(*onPage)};
}

std::optional<Located> Arranging::keyObject() const
{
    const std::vector<Located>& selected = m_session.selected();
    if (alignTo != AlignTo::KeyObject || selected.size() < 2)
        return std::nullopt;
    const auto clicked = std::ranges::find(selected, m_clicked, [](const Located& at) { return at.node->key; });
    return clicked != selected.end() ? *clicked : selected.back();
}

std::optional<Rect> Arranging::alignmentBox() const
{
    if (const auto key = keyObject())
        return edit::drawing::uprightBox(m_session.document(), std::array{*key});
    if (alignTo == AlignTo::Page || m_session.selected().size() == 1)
        return withOnlyPage(m_session.document(), pageUnder(m_session.document(), box())).page();
    return std::nullopt;
}

Rect Arranging::box() const { return edit::drawing::uprightBox(m_session.document(), m_session.selected()); }

Document Arranging::transformed(const Step& step) const
{
    return withStep(m_session.document(), movableSelection(m_session), step);
}

void Arranging::apply(const QString& label, const Step& step, const QString& mergeId)
{
    const std::optional<Point> before = pivotIn(m_session.document());
    if (step.duplicates) {
        const edit::Restructured copied = edit::withDuplicated(m_session.document(), movableSelection(m_session));
        m_session.commitAndSelect(label, withStep(copied.document, copied.made, step), copied.made);
    } else {
        m_session.commit(label, transformed(step), mergeId);
    }
    setPivot(before ? std::optional(step.onPage.map(*before)) : std::nullopt);
}

void Arranging::commit(const QString& label, const Step& step, const QString& mergeId)
{
    if (step.onPage.isIdentity())
        return apply(label, step, mergeId);
    // Noted first, because the menus ask as soon as the drawing changes.
    const std::optional<Done> earlier = std::exchange(m_last, Done{step, box().centre(), {}});
    const int stepsBefore = m_session.undoStack().index();
    apply(label, step, mergeId);
    // What is undone as one is repeated as one.
    if (earlier && m_session.undoStack().index() == stepsBefore) {
        m_last->step.onPage = step.onPage * earlier->step.onPage;
        m_last->centre = earlier->centre;
    }
    m_last->result = m_session.selection();
}

void Arranging::duplicate() { apply(tr("Duplicate"), {.duplicates = true}, {}); }

void Arranging::repeat(bool duplicates)
{
    Step step = m_last.value().step;
    step.duplicates = step.duplicates || duplicates;
    if (!pivot() && m_last->result != m_session.selection())
        step.onPage = step.onPage.about(box().centre() - m_last->centre);
    commit(tr("Transform Again"), step);
}

} // namespace spandrel::ui::inline session
