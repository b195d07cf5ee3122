#include "ui/canvas/symmetry_centre_tool.h"

#include "core/document/pages.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/canvas_snapping.h"
#include "ui/canvas/canvas_symmetry.h"
#include "ui/canvas/overlay.h"
#include "ui/widgets/units.h"

namespace spandrel::ui::inline canvas {

bool SymmetryCentreTool::isAt(Point point) const
{
    return canvas().symmetry().isOn() && distance(canvas().symmetry().settings().centre, point) <= reach();
}

Point SymmetryCentreTool::snappedCentre(const Pointer& pointer) const
{
    const Document& document = session().document();
    edit::SnapRules rules = canvas().snapping().rules(false);
    if (pointer.ctrl || !rules.targets)
        return pointer.position;
    if (const Point middle = pageNearest(document, pointer.position).box().centre();
        distance(middle, pointer.position) <= reach())
        return middle;
    rules.rounds = false;
    rules.targets.setFlag(edit::SnapTarget::Pixels, false);
    const auto snap = edit::snapPoint(document, pointer.position, rules);
    canvas().snapping().setMark(snap);
    // A mirror on the edge or the middle of a pixel takes pixels to pixels.
    return snap ? snap->at : Point{std::round(2 * pointer.position.x), std::round(2 * pointer.position.y)} / 2;
}

void SymmetryCentreTool::press(const Pointer& pointer)
{
    m_before = canvas().symmetry().settings().centre;
    canvas().symmetry().setCentre(snappedCentre(pointer));
}

void SymmetryCentreTool::drag(const Pointer& pointer)
{
    if (!pointer.dragged)
        return;
    m_before = m_before.value_or(canvas().symmetry().settings().centre);
    canvas().symmetry().setCentre(snappedCentre(pointer));
}

void SymmetryCentreTool::cancel()
{
    if (const auto before = std::exchange(m_before, std::nullopt))
        canvas().symmetry().setCentre(*before);
}

void SymmetryCentreTool::paintOverlay(Overlay& overlay) const
{
    const Point centre = canvas().symmetry().settings().centre;
    const Document& drawing = session().document();
    if (m_before)
        overlay.label(centre,
                      tr("%1, %2").arg(widgets::lengthText(centre.x, drawing), widgets::lengthText(centre.y, drawing)));
}

QString SymmetryCentreTool::hint() const
{
    return tr("Drag the centre of symmetry into place, Esc to cancel · Ctrl: no snapping");
}

} // namespace spandrel::ui::inline canvas
