#include "ui/tools/select/object_mover.h"

#include "core/edit/drawing/constraints.h"
#include "core/edit/drawing/resize.h"
#include "core/edit/hit_test.h"

#include "core/edit/structure.h"
#include "core/edit/transform.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/canvas_snapping.h"
#include "ui/session/arranging.h"
#include "ui/session/selection.h"
#include "ui/session/session.h"

namespace spandrel::ui::tools::select {

ObjectMover::ObjectMover(Canvas& canvas, Point origin)
    : m_canvas(canvas), m_keys(movableSelection(canvas.session())), m_source(canvas.session().document()),
      m_moved(m_keys)
{
    const std::vector<Located> objects = locateAll(m_source, m_keys);
    m_box = edit::drawing::uprightBox(m_source, objects);
    m_others = withRemoved(m_source, m_keys);
    m_pixelCentres = selectionSitsOnPixelCentres(canvas.session());

    const auto leaf = edit::leafAt(m_source, origin, 6 / canvas.zoom());
    std::vector<Point> nodes = leaf ? edit::outlineOnPage(m_source, *leaf).anchors() : std::vector<Point>{};
    std::erase_if(nodes, [&](Point node) { return !m_box.grown(1e-6).contains(node); });
    if (nodes.empty())
        std::ranges::copy(m_box.corners(), std::back_inserter(nodes));
    m_grip = *std::ranges::min_element(nodes, {}, [&](Point node) { return distance(node, origin); });
}

Point ObjectMover::snappedShift(Point shift, const Pointer& pointer)
{
    const edit::SnapRules rules = m_canvas.snapping().rules(m_pixelCentres);
    if (pointer.ctrl || !rules.targets || m_box.isEmpty())
        return shift;
    // A copy may line up with its original.
    const Document& targets = m_copying ? m_canvas.session().document() : m_others;
    const auto others = m_canvas.snapping().boxesInView(m_copying ? KeySet{} : m_keys);
    const auto snap = edit::snapBox(targets, m_box.moved(shift), m_grip + shift, others, rules);
    m_canvas.snapping().setMark(snap);
    return snap ? shift + snap->shift : shift;
}

void ObjectMover::drag(const Pointer& pointer)
{
    Session& session = m_canvas.session();
    if (std::exchange(m_copying, pointer.alt) != pointer.alt) {
        edit::Restructured start = m_copying ? edit::withDuplicated(session.document(), m_keys)
                                             : edit::Restructured{session.document(), m_keys};
        m_source = std::move(start.document);
        m_moved = std::move(start.made);
    }
    const Point free = pointer.position - pointer.origin;
    const Point way = normalized(edit::drawing::onSteppedRay({}, free, std::numbers::pi / 4));
    const auto allowed = [&](Point shift) { return pointer.shift ? way * dot(shift, way) : shift; };
    m_move = Transform::translation(allowed(snappedShift(allowed(free), pointer)));
    session.preview(edit::withTransformed(m_source, m_moved, m_move));
}

void ObjectMover::commit()
{
    m_canvas.session().arranging().commit(m_copying ? tr("Duplicate") : tr("Move"),
                                          {.onPage = m_move, .duplicates = m_copying});
}

} // namespace spandrel::ui::tools::select
