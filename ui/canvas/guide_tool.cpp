#include "ui/canvas/guide_tool.h"

#include "ui/canvas/canvas.h"
#include "ui/canvas/canvas_snapping.h"
#include "ui/canvas/overlay.h"
#include "ui/session/session.h"
#include "ui/widgets/units.h"

namespace spandrel::ui::inline canvas {

void GuideTool::aimAtNew(bool vertical)
{
    m_index.reset();
    m_vertical = vertical;
}

bool GuideTool::aimAt(Point point)
{
    const std::vector<Guide>& guides = session().document().guides;
    const auto found = std::ranges::find_if(guides, [&](const Guide& guide) {
        return std::abs(guide.position - (guide.vertical ? point.x : point.y)) <= onPage(3);
    });
    if (found == guides.end() || !canvas().shows(Canvas::Aid::Guides))
        return false;
    m_index = static_cast<std::size_t>(found - guides.begin());
    m_vertical = found->vertical;
    return true;
}

void GuideTool::drag(const Pointer& pointer)
{
    if (!pointer.dragged)
        return;
    Document document = session().document();
    const std::size_t index = m_index.value_or(document.guides.size());
    const auto place = document.guides.begin() + static_cast<std::ptrdiff_t>(index);
    const auto gap = m_index ? document.guides.erase(place) : place;
    m_dragged.reset();
    if (canvas().isInView(pointer.position)) {
        edit::SnapRules rules = canvas().snapping().rules(false);
        rules.targets.setFlag(edit::SnapTarget::Pixels, rules.targets.testFlag(edit::SnapTarget::Pixels) ||
                                                            (rules.targets && document.unit == Unit::Pixels));
        const auto snap = pointer.ctrl ? std::nullopt : edit::snapPoint(document, pointer.position, rules);
        canvas().snapping().setMark(snap);
        m_dragged = snap ? snap->at : pointer.position;
        document.guides.insert(gap, {m_vertical, m_vertical ? m_dragged->x : m_dragged->y});
        canvas().setShown(Canvas::Aid::Guides, true);
    }
    session().preview(document);
}

void GuideTool::release(const Pointer& /*pointer*/)
{
    const QString label = !m_index ? tr("Add Guide") : m_dragged ? tr("Move Guide") : tr("Remove Guide");
    m_dragged.reset();
    session().commit(label, session().shown());
}

void GuideTool::paintOverlay(Overlay& overlay) const
{
    if (m_dragged)
        overlay.label(*m_dragged, widgets::lengthText(m_vertical ? m_dragged->x : m_dragged->y, session().document()));
}

QString GuideTool::hint() const
{
    return tr("Drag to place the guide, or onto a ruler to remove it · Ctrl: no snapping");
}

QCursor GuideTool::cursor() const
{
    return m_vertical != canvas().orientation().swapsAxes() ? Qt::SplitHCursor : Qt::SplitVCursor;
}

void GuideTool::paintGuides(Overlay& overlay, const std::vector<Guide>& guides, const Rect& visibleArea)
{
    const QColor color(0x00, 0xb4, 0xd8);
    for (const auto& [vertical, at] : guides)
        overlay.line(vertical ? Point{at, visibleArea.top} : Point{visibleArea.left, at},
                     vertical ? Point{at, visibleArea.bottom} : Point{visibleArea.right, at}, Overlay::Line::Solid,
                     color);
}

} // namespace spandrel::ui::inline canvas
