#include "ui/tools/clip/clip_editor.h"

#include "core/edit/clipping/regions.h"
#include "core/edit/drawing/constraints.h"
#include "core/edit/transform.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/keys.h"
#include "ui/canvas/overlay.h"
#include "ui/session/session.h"
#include "ui/tools/paths/anchor_marks.h"
#include "ui/tools/paths/part_drag.h"

#include <QKeyEvent>

namespace spandrel::ui::tools::clip {
namespace {

edit::drawing::Contours contoursIn(const Document& drawing)
{
    edit::drawing::Contours contours;
    forEachNode(drawing, [&](const Located& place) {
        if (place.visible)
            std::ranges::move(edit::drawing::contoursOf(place), std::back_inserter(contours));
    });
    return contours;
}

void copySelection(const edit::drawing::Contours& from, edit::drawing::Contours& to)
{
    for (std::size_t c = 0; c < std::min(from.size(), to.size()); ++c)
        for (std::size_t i = 0; i < to[c].anchors.size() && from[c].anchors.size() == to[c].anchors.size(); ++i)
            to[c].anchors[i].selected = from[c].anchors[i].selected;
}

} // namespace

void ClipEditor::setClip(std::optional<edit::clipping::ClipRef> clip)
{
    cancel();
    const bool isSame = std::exchange(m_clip, clip) == clip;
    const edit::drawing::Contours before = std::exchange(m_contours, {});
    m_showsNodes = m_showsNodes && isSame;
    if (!clip)
        return;
    const Located owner = *locate(session().document(), clip->owner);
    const Document drawing = edit::clipping::regionAsDrawing(owner, clip->index);
    const Located region = *locate(drawing, owner.node->clips[clip->index].region->key);
    m_box = edit::drawing::selectionBox(session().document(), {&region, 1});
    const Path outline = edit::clipping::outlinesOf(evaluateAlone(*region.node), region.toPage());
    m_outline = flatten(outline, 10 * overlay::flatteningToleranceFor(outline.controlBounds()));
    m_contours = contoursIn(drawing);
    if (isSame)
        copySelection(before, m_contours);
}

void ClipEditor::setShowsNodes(bool shown)
{
    cancel();
    m_showsNodes = shown && !m_contours.empty();
    if (shown && !m_showsNodes)
        session().showMessage(tr("A text has no nodes. Release the clip and convert the text to a path first."));
}

bool ClipEditor::aimAt(Point point)
{
    cancel();
    if (!m_clip)
        return false;
    if (m_showsNodes)
        m_part = edit::drawing::partAt(m_contours, point, reach());
    else
        m_grip = select::BoxHandles(m_box, onPage(1)).gripAt(point);
    m_inside =
        !m_part && !m_grip &&
        (insideFill(m_outline, FillRule::NonZero, point) || edit::drawing::partAt(m_contours, point, reach() / 2) ||
         (m_contours.empty() && select::BoxHandles(m_box, onPage(1)).encloses(point)));
    return isAimed();
}

void ClipEditor::press(const Pointer& pointer)
{
    if (m_part && m_part->kind != edit::drawing::PathPart::Kind::Node)
        return;
    edit::drawing::Anchor* const pressed = m_part ? &m_contours[m_part->contour].anchors[m_part->index] : nullptr;
    if (!pointer.shift && (pressed == nullptr || !pressed->selected))
        edit::drawing::forEachAnchor(m_contours, [](edit::drawing::Anchor& anchor) { anchor.selected = false; });
    if (pressed != nullptr)
        pressed->selected = true;
}

Document ClipEditor::moved(const Transform& onPage) const
{
    return edit::clipping::withRegionEdited(
        session().document(), *m_clip,
        [&](const Document& drawing, NodeKey region) { return edit::withTransformed(drawing, {region}, onPage); });
}

Document ClipEditor::reshaped(const edit::drawing::Contours& contours) const
{
    KeySet shapes;
    for (const edit::drawing::Contour& contour : m_contours)
        shapes.insert(contour.owner);
    return edit::clipping::withRegionEdited(session().document(), *m_clip, [&](const Document& drawing, NodeKey) {
        return edit::drawing::withContours(drawing, shapes, contours);
    });
}

Point ClipEditor::snappedShift(Point held, const Pointer& pointer) const
{
    Pointer carried = pointer;
    carried.position = held + pointer.position - pointer.origin;
    return snapped(carried) - held;
}

Document ClipEditor::draggedByGrip(const Pointer& pointer) const
{
    const Point centre = m_box.at({0.5, 0.5});
    if (m_grip->turns) {
        const double angle = m_box.angle + edit::drawing::angleOf(pointer.position - centre) -
                             edit::drawing::angleOf(pointer.origin - centre);
        return moved(Transform::rotation((pointer.shift ? edit::drawing::steppedAngle(angle) : angle) - m_box.angle)
                         .about(centre));
    }
    const Point held = m_box.at(m_grip->share);
    const Point still = pointer.alt ? Point{0.5, 0.5} : Point{1, 1} - m_grip->share;
    const Point factors = select::BoxHandles(m_box, onPage(1))
                              .factors(m_grip->share, still, held + snappedShift(held, pointer), pointer.shift);
    return edit::clipping::withRegionEdited(
        session().document(), *m_clip, [&](const Document& drawing, NodeKey region) {
            return edit::drawing::withStretched(drawing, {region}, m_box.stretch(factors, still));
        });
}

void ClipEditor::drag(const Pointer& pointer)
{
    if (!pointer.dragged || !isAimed())
        return;
    m_dragging = true;
    if (m_part) {
        m_draggedContours = paths::withPartDragged(m_contours, *m_part, pointer, [&](Point node) {
            return snapped({.position = node, .origin = node, .ctrl = pointer.ctrl});
        });
        session().preview(reshaped(m_draggedContours));
    } else if (m_grip) {
        session().preview(draggedByGrip(pointer));
    } else {
        const Point shift =
            pointer.shift ? edit::drawing::onSteppedRay({}, pointer.position - pointer.origin, std::numbers::pi / 4)
                          : snappedShift(m_box.at({0, 0}), pointer);
        session().preview(moved(Transform::translation(shift)));
    }
}

void ClipEditor::release(const Pointer& pointer)
{
    if (m_dragging)
        session().commit(m_inside ? tr("Move Clip") : tr("Edit Clip"), session().shown());
    aimAt(pointer.position);
}

void ClipEditor::doubleClick(const Pointer& /*pointer*/)
{
    if (!m_part) {
        setShowsNodes(!m_showsNodes);
    } else if (m_part->kind == edit::drawing::PathPart::Kind::Segment) {
        edit::drawing::Contours contours = m_contours;
        edit::drawing::insertNode(contours[m_part->contour], m_part->index, m_part->t);
        session().commit(tr("Insert Node"), reshaped(contours));
    }
}

void ClipEditor::cancel()
{
    m_grip.reset();
    m_part.reset();
    m_inside = m_dragging = false;
    m_draggedContours.clear();
}

bool ClipEditor::wantsKey(const QKeyEvent& event) const
{
    return m_clip && !m_dragging && (isErase(event) || isEnter(event) || nudgeOf(event, canvas()));
}

void ClipEditor::keyPress(const QKeyEvent& event)
{
    const bool onNodes = m_showsNodes && edit::drawing::selectedCount(m_contours) > 0;
    if (isEnter(event)) {
        setShowsNodes(!m_showsNodes);
    } else if (const auto step = nudgeOf(event, canvas())) {
        edit::drawing::Contours contours = m_contours;
        edit::drawing::moveNodes(contours, *step);
        session().commit(tr("Nudge Clip"), onNodes ? reshaped(contours) : moved(Transform::translation(*step)),
                         QStringLiteral("nudge clip"));
    } else if (onNodes) {
        edit::drawing::Contours contours = m_contours;
        edit::drawing::deleteNodes(contours);
        session().commit(tr("Delete Nodes"), reshaped(contours));
    } else {
        session().commit(tr("Remove Clip"),
                         edit::clipping::withClipsRemoved(session().document(), std::array{*m_clip}));
    }
}

void ClipEditor::paintOverlay(Overlay& overlay) const
{
    if (!m_clip)
        return;
    if (m_showsNodes && (!m_dragging || m_part))
        paths::paintAnchors(overlay, m_dragging ? m_draggedContours : m_contours,
                            canvas().visibleArea().grown(reach()));
    else if (!m_dragging)
        select::BoxHandles(m_box, onPage(1)).paint(overlay, m_grip);
}

QString ClipEditor::hint() const
{
    if (m_grip)
        return m_grip->turns
                   ? tr("Drag to rotate the clip · Shift: steps of 15°")
                   : tr("Drag to resize the clip · Shift: keep proportions · Alt: from the centre · Ctrl: no snapping");
    if (!m_part)
        return tr("Drag to move the clip, double-click for its nodes or its box, Delete to remove it · Shift: straight "
                  "· Ctrl: no snapping");
    if (m_part->kind == edit::drawing::PathPart::Kind::Segment)
        return tr("Drag to bend the clip's edge, double-click to add a node");
    return m_part->kind == edit::drawing::PathPart::Kind::Node
               ? tr("Drag to move the node, Delete to remove it · Shift: select several · Ctrl: no snapping")
               : tr("Drag to move the handle · Alt: this handle alone");
}

QCursor ClipEditor::cursor() const
{
    if (m_grip && !m_grip->turns)
        return select::BoxHandles(m_box, onPage(1)).sizingCursor(m_grip->share, canvas().orientation());
    return m_inside ? Qt::SizeAllCursor : Qt::PointingHandCursor;
}

} // namespace spandrel::ui::tools::clip
