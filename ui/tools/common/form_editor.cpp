#include "ui/tools/common/form_editor.h"

#include "core/edit/hit_test.h"
#include "ui/canvas/overlay.h"
#include "ui/session/selection.h"
#include "ui/session/session.h"

namespace spandrel::ui::tools::common {
namespace {

bool isLineEnd(edit::drawing::FormHandle handle)
{
    return handle == edit::drawing::FormHandle::LineStart || handle == edit::drawing::FormHandle::LineEnd;
}

} // namespace

std::vector<edit::drawing::PlacedHandle> FormEditor::handles() const
{
    const auto place = onlySelected(session());
    if (!place || place->node->shape() == nullptr)
        return {};
    // In a small shape the handles would leave nowhere to take hold of it.
    const Rect box = pageBounds(session().shown(), *place);
    const bool roomy = std::min(box.width(), box.height()) >= onPage(48);
    std::vector<edit::drawing::PlacedHandle> shown;
    for (const auto& [kind, at] : edit::drawing::formHandles(*place->node->shape(), insetFor(*place)))
        if (std::ranges::count(m_offered, kind) > 0 && (roomy || isLineEnd(kind)))
            shown.push_back({kind, edit::ownToPage(*place).mapBeforeHorizon(at)});
    return shown;
}

bool FormEditor::aimAt(Point point)
{
    m_aim.reset();
    for (const edit::drawing::PlacedHandle& handle : handles())
        if (distance(handle.at, point) <= (m_aim ? distance(m_aim->at, point) : reach()))
            m_aim = handle;
    return isAimed();
}

void FormEditor::drag(const Pointer& pointer)
{
    if (!pointer.dragged || !m_aim || session().selected().size() != 1)
        return;
    const Located& place = session().selected().front();
    const auto fromPage = edit::ownToPage(place).inverted();
    if (!fromPage)
        return;
    Pointer held = pointer;
    held.position = m_aim->at + pointer.position - pointer.origin;
    const bool snaps = !pointer.shift && (isLineEnd(m_aim->kind) || m_aim->kind == edit::drawing::FormHandle::StarTip);
    const Point to = fromPage->mapBeforeHorizon(snaps ? snapped(held, session().selection()) : held.position);
    session().preview(withEdited(session().document(), session().selection(), [&](Node& node, const Located&) {
        edit::drawing::moveFormHandle(std::get<Shape>(node.content), m_aim->kind, to, insetFor(place), pointer.shift);
    }));
}

void FormEditor::release(const Pointer& /*pointer*/)
{
    m_aim.reset();
    session().commit(tr("Reshape"), session().shown());
}

void FormEditor::paintOverlay(Overlay& overlay) const
{
    for (const auto& [kind, at] : handles())
        overlay.handle(at, isLineEnd(kind) ? Overlay::Handle::Square : Overlay::Handle::Round,
                       m_aim && m_aim->kind == kind);
}

QString FormEditor::hint() const
{
    switch (m_aim ? m_aim->kind : edit::drawing::FormHandle::LineEnd) {
    case edit::drawing::FormHandle::CornerRadius: return tr("Drag inwards to round the corners");
    case edit::drawing::FormHandle::ArcStart:
    case edit::drawing::FormHandle::ArcEnd:
        return tr("Drag round the centre to make an arc or a pie · Shift: steps of 15°");
    case edit::drawing::FormHandle::StarTip:
        return tr("Drag to size and turn it · Shift: steps of 15° · Ctrl: no snapping");
    case edit::drawing::FormHandle::StarInner: return tr("Drag to make the points thinner or fatter");
    case edit::drawing::FormHandle::LineStart:
    case edit::drawing::FormHandle::LineEnd: break;
    }
    return tr("Drag to move this end · Shift: steps of 15° · Ctrl: no snapping");
}

} // namespace spandrel::ui::tools::common
