#include "ui/tools/paths/node_tool.h"

#include "core/edit/hit_test.h"
#include "core/geometry/inside.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/canvas_snapping.h"
#include "ui/canvas/keys.h"
#include "ui/session/session.h"
#include "ui/tools/paths/anchor_marks.h"
#include "ui/tools/paths/part_drag.h"

#include <QKeyEvent>

namespace spandrel::ui::tools::paths {
namespace {

using PartKind = edit::drawing::PathPart::Kind;

constexpr std::size_t mostEditedShapes = 300;

std::unordered_map<NodeKey, std::vector<edit::drawing::Anchor*>> anchorsByOwner(edit::drawing::Contours& contours)
{
    std::unordered_map<NodeKey, std::vector<edit::drawing::Anchor*>> anchors;
    for (edit::drawing::Contour& contour : contours)
        for (edit::drawing::Anchor& anchor : contour.anchors)
            anchors[contour.owner].push_back(&anchor);
    return anchors;
}

} // namespace

NodeTool::NodeTool(Canvas& canvas) : Tool(canvas)
{
    for (const auto change : {&Session::documentChanged, &Session::selectionChanged})
        connect(&session(), change, this, [this] {
            if (m_active) {
                reload();
                changed();
            }
        });
}

void NodeTool::activate()
{
    m_active = true;
    reload();
}

void NodeTool::deactivate()
{
    m_active = false;
    m_contours.clear();
}

void NodeTool::reload()
{
    if (m_state == State::Dragging)
        session().cancelPreview();
    cancel();
    edit::drawing::Contours old = std::exchange(m_contours, {});
    m_owners.clear();
    for (const Located& place : session().selected()) {
        if (place.node->shape() == nullptr || place.locked || !place.visible || m_owners.size() == mostEditedShapes)
            continue;
        m_owners.insert(place.node->key);
        std::ranges::move(edit::drawing::contoursOf(place), std::back_inserter(m_contours));
    }
    auto before = anchorsByOwner(old);
    for (const auto& [owner, anchors] : anchorsByOwner(m_contours))
        for (std::size_t i = 0; i < anchors.size() && before[owner].size() == anchors.size(); ++i)
            anchors[i]->selected = before[owner][i]->selected;
}

void NodeTool::selectAll(bool selected)
{
    edit::drawing::forEachAnchor(m_contours, [&](edit::drawing::Anchor& anchor) { anchor.selected = selected; });
}

void NodeTool::selectPart(const edit::drawing::PathPart& part, bool selected)
{
    edit::drawing::Contour& contour = m_contours[part.contour];
    contour.anchors[part.index].selected = selected;
    if (part.kind == PartKind::Segment)
        contour.anchors[contour.after(part.index)].selected = selected;
}

bool NodeTool::isSelected(const edit::drawing::PathPart& part) const
{
    const edit::drawing::Contour& contour = m_contours[part.contour];
    return contour.anchors[part.index].selected &&
           (part.kind != PartKind::Segment || contour.anchors[contour.after(part.index)].selected);
}

void NodeTool::hover(const Pointer& pointer) { m_part = edit::drawing::partAt(m_contours, pointer.position, reach()); }

void NodeTool::press(const Pointer& pointer)
{
    hover(pointer);
    m_state = State::Pressed;
    m_partWasSelected = m_part && isSelected(*m_part);
    if (m_part && !m_partWasSelected && (m_part->kind == PartKind::Node || m_part->kind == PartKind::Segment)) {
        if (!pointer.shift)
            selectAll(false);
        selectPart(*m_part, true);
    }
}

void NodeTool::drag(const Pointer& pointer)
{
    if (m_state == State::Pressed && pointer.dragged) {
        m_state = m_part ? State::Dragging : State::Banding;
        m_start = m_contours;
        m_marquee.start(pointer.origin, pointer.alt, canvas().orientation());
    }
    if (m_state == State::Banding)
        m_marquee.extend(pointer.position, onPage(3));
    else if (m_state == State::Dragging)
        dragPart(pointer);
}

/// The shapes under edit are no targets, as they were before the drag, but their other nodes are.
Point NodeTool::snappedNode(Point point, const Pointer& pointer) const
{
    if (pointer.ctrl)
        return point;
    CanvasSnapping& snapping = canvas().snapping();
    const edit::SnapRules rules = snapping.rules(false);
    for (const edit::drawing::Contour& contour : m_start) {
        for (const edit::drawing::Anchor& anchor : contour.anchors) {
            if (!anchor.selected && rules.targets.testFlag(edit::SnapTarget::Nodes) &&
                distance(anchor.at, point) < rules.reach) {
                snapping.setMark(edit::Snap{anchor.at - point, anchor.at, edit::SnapTarget::Nodes});
                return anchor.at;
            }
        }
    }
    const auto owner = locate(session().document(), m_start[m_part->contour].owner);
    return snapping.snap(point, m_owners,
                         edit::sitsOnPixelCentres(owner->node->shape()->style, owner->toPage().largestScale()));
}

void NodeTool::dragPart(const Pointer& pointer)
{
    m_contours = withPartDragged(m_start, *m_part, pointer, [&](Point node) { return snappedNode(node, pointer); });
    session().preview(edit::drawing::withContours(session().document(), m_owners, m_contours));
}

void NodeTool::release(const Pointer& pointer)
{
    switch (std::exchange(m_state, State::Idle)) {
    case State::Pressed: click(pointer); break;
    case State::Dragging: session().commit(tr("Edit Path"), session().shown()); break;
    case State::Banding: finishBand(pointer); break;
    case State::Idle: break;
    }
    m_start.clear();
    hover(pointer);
}

void NodeTool::click(const Pointer& pointer)
{
    if (m_part) {
        if (m_part->kind != PartKind::Node && m_part->kind != PartKind::Segment)
            return;
        if (!pointer.shift)
            selectAll(false);
        selectPart(*m_part, !(pointer.shift && m_partWasSelected));
        return;
    }
    const auto leaf = edit::leafAt(session().document(), pointer.origin, onPage(4));
    if (!pointer.shift && edit::drawing::selectedCount(m_contours) > 0 &&
        (!leaf || m_owners.contains(leaf->node->key))) {
        selectAll(false);
        return;
    }
    KeySet keys = pointer.shift ? m_owners : KeySet{};
    if (leaf && keys.erase(leaf->node->key) == 0)
        keys.insert(leaf->node->key);
    session().select(keys);
}

void NodeTool::finishBand(const Pointer& pointer)
{
    const Ring polygon = m_marquee.polygon();
    if (m_contours.empty())
        session().select(edit::objectsInside(session().document(), polygon, session().container()));
    else
        edit::drawing::forEachAnchor(m_contours, [&](edit::drawing::Anchor& anchor) {
            anchor.selected = insideByParity(polygon, anchor.at) || (pointer.shift && anchor.selected);
        });
}

void NodeTool::doubleClick(const Pointer& pointer)
{
    hover(pointer);
    if (!m_part || pointer.shift || (m_part->kind != PartKind::Node && m_part->kind != PartKind::Segment)) {
        press(pointer);
        return;
    }
    const edit::drawing::PathPart part = *m_part;
    selectAll(false);
    if (part.kind == PartKind::Segment) {
        apply(tr("Insert Node"), [&](edit::drawing::Contours& contours) {
            edit::drawing::insertNode(contours[part.contour], part.index, part.t);
        });
        return;
    }
    selectPart(part, true);
    const edit::drawing::Anchor& anchor = m_contours[part.contour].anchors[part.index];
    if (anchor.isSmooth() || (m_contours[part.contour].isEnd(part.index) && anchor.in != anchor.out))
        apply(tr("Make Corner"), edit::drawing::makeCorners);
    else
        apply(tr("Make Smooth"), edit::drawing::makeSmooth);
}

void NodeTool::cancel()
{
    if (std::exchange(m_state, State::Idle) == State::Dragging)
        m_contours = std::move(m_start);
    m_start.clear();
    m_part.reset();
}

void NodeTool::apply(const QString& label, const std::function<void(edit::drawing::Contours&)>& change,
                     const QString& mergeId)
{
    cancel();
    change(m_contours);
    session().commit(label, edit::drawing::withContours(session().document(), m_owners, m_contours), mergeId);
    reload();
}

bool NodeTool::wantsKey(const QKeyEvent& event) const
{
    if (m_state != State::Idle || m_contours.empty())
        return false;
    return isEnter(event) || event.matches(QKeySequence::SelectAll) ||
           ((isErase(event) || nudgeOf(event, canvas()) || event.key() == Qt::Key_Insert ||
             event.key() == Qt::Key_Escape) &&
            edit::drawing::selectedCount(m_contours) > 0);
}

void NodeTool::keyPress(const QKeyEvent& event)
{
    if (isEnter(event))
        canvas().setTool(QStringLiteral("select"));
    else if (isErase(event))
        apply(tr("Delete Nodes"), edit::drawing::deleteNodes);
    else if (event.key() == Qt::Key_Insert)
        apply(tr("Insert Nodes"), edit::drawing::insertMidpoints);
    else if (const auto step = nudgeOf(event, canvas()))
        apply(
            tr("Nudge Nodes"), [&](edit::drawing::Contours& contours) { edit::drawing::moveNodes(contours, *step); },
            QStringLiteral("nudge nodes"));
    else
        selectAll(event.key() != Qt::Key_Escape);
}

void NodeTool::paintOverlay(Overlay& overlay) const
{
    if (m_part && m_part->kind == PartKind::Segment && m_state == State::Idle)
        overlay.handle(m_contours[m_part->contour].segment(m_part->index).curve.at(m_part->t), Overlay::Handle::Dot);
    paintAnchors(overlay, m_contours, canvas().visibleArea().grown(reach()));
    if (m_state == State::Banding)
        m_marquee.paint(overlay);
}

} // namespace spandrel::ui::tools::paths
