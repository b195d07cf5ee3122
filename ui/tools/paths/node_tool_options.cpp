#include "ui/canvas/options_bar.h"
#include "ui/session/session.h"
#include "ui/tools/paths/node_tool.h"

#include <QAbstractButton>

namespace spandrel::ui::tools::paths {
namespace {

const bool nodesRegistered = registerTool<NodeTool>({"nodes", QT_TRANSLATE_NOOP("Tools", "Nodes"), "tool-nodes", "N"});

} // namespace

QString NodeTool::hint() const
{
    if (m_state == State::Banding)
        return tr("Release to select the nodes inside · Shift: add to the selection");
    if (m_contours.empty()) {
        const auto isText = [](const Located& place) { return place.node->text() != nullptr; };
        return std::ranges::any_of(session().selected(), isText)
                   ? tr("Text has no nodes until you choose Path > Convert to Path")
                   : tr("Click a shape to edit its nodes · Shift: several shapes");
    }
    if (!m_part)
        return tr("Click a node or drag round several · Shift: add to the selection · Alt: lasso");
    switch (m_part->kind) {
    case edit::drawing::PathPart::Kind::Node:
        return tr("Drag to move, double-click for corner or smooth · Shift: add, or move straight · Ctrl: no snapping");
    case edit::drawing::PathPart::Kind::Segment:
        return tr("Drag to bend, double-click to insert a node · Shift: add · Alt: move the segment");
    case edit::drawing::PathPart::Kind::InHandle:
    case edit::drawing::PathPart::Kind::OutHandle: break;
    }
    return tr("Drag to shape the curve · Shift: steps of 15° · Ctrl: mirror the other handle · Alt: this handle alone");
}

QCursor NodeTool::cursor() const
{
    if (!m_part)
        return Qt::ArrowCursor;
    return m_part->kind == edit::drawing::PathPart::Kind::Segment ? Qt::PointingHandCursor : Qt::SizeAllCursor;
}

void NodeTool::addOptions(OptionsBar& bar)
{
    const auto add = [&](const QString& name, const char* iconName, std::size_t needed,
                         const std::function<void(edit::drawing::Contours&)>& change) {
        QAbstractButton* button = bar.addButton(
            name, [this, name, change] { apply(name, change); }, QString::fromLatin1(iconName));
        bar.enableWhen(button, [this, needed] { return edit::drawing::selectedCount(m_contours) >= needed; });
    };
    add(tr("Insert Nodes"), "node-insert", 2, edit::drawing::insertMidpoints);
    add(tr("Delete Nodes"), "node-delete", 1, edit::drawing::deleteNodes);
    bar.addSeparator();
    add(tr("Make Corner"), "node-corner", 1, edit::drawing::makeCorners);
    add(tr("Make Smooth"), "node-smooth", 1, edit::drawing::makeSmooth);
    bar.addSeparator();
    add(tr("Make Lines"), "segment-line", 2, edit::drawing::makeLines);
    add(tr("Make Curves"), "segment-curve", 2, edit::drawing::makeCurves);
    bar.addSeparator();
    add(tr("Break Path"), "node-break", 1, edit::drawing::breakAtNodes);
    add(tr("Join Ends"), "node-join", 2,
        [this](edit::drawing::Contours& contours) { edit::drawing::joinEnds(contours, reach()); });
}

} // namespace spandrel::ui::tools::paths
