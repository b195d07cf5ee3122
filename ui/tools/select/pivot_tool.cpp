#include "ui/tools/select/pivot_tool.h"

#include "ui/canvas/canvas.h"
#include "ui/canvas/canvas_snapping.h"
#include "ui/canvas/overlay.h"

namespace spandrel::ui::tools::select {

void PivotTool::setShown(bool shown)
{
    m_shown = shown;
    if (!shown)
        session().arranging().setPivot({});
    canvas().refresh();
}

void PivotTool::drag(const Pointer& pointer)
{
    if (!pointer.dragged)
        return;
    m_dragged = pointer.position;
    if (pointer.ctrl)
        return;
    for (const double y : {0.0, 0.5, 1.0}) {
        for (const double x : {0.0, 0.5, 1.0}) {
            if (const Point handle = m_geometry.box().at({x, y}); distance(handle, pointer.position) <= onPage(6)) {
                m_dragged = handle;
                return;
            }
        }
    }
    m_dragged = canvas().snapping().snap(pointer.position, {}, false);
}

void PivotTool::release(const Pointer& /*pointer*/)
{
    if (m_dragged)
        session().arranging().setPivot(std::exchange(m_dragged, {}));
}

void PivotTool::paintOverlay(Overlay& overlay) const
{
    if (!m_shown)
        return;
    const Point at = m_dragged.value_or(m_geometry.pivot());
    for (const Point arm : {Point{onPage(10), 0}, Point{0, onPage(10)}})
        overlay.line(at - arm, at + arm);
    overlay.handle(at, Overlay::Handle::Round, m_dragged.has_value());
}

QString PivotTool::hint() const
{
    return tr("Drag to move the pivot, double-click to put it back in the middle · Ctrl: no snapping");
}

} // namespace spandrel::ui::tools::select
