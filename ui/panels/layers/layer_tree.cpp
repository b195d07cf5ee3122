#include "ui/panels/layers/layer_tree.h"

#include "core/edit/layers.h"
#include "ui/panels/layers/layer_delegate.h"
#include "ui/session/session.h"
#include "ui/theme/theme.h"

#include <QDrag>
#include <QMouseEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QToolTip>

namespace spandrel::ui::panels::layers {

LayerTree::LayerTree(Session& session) : m_session(session), m_model(new LayerModel(session, this))
{
    setAccessibleName(tr("Layers and objects"));
    setModel(m_model);
    setItemDelegate(new LayerDelegate(*m_model, session, *viewport()));
    setHeaderHidden(true);
    setFrameShape(NoFrame);
    setUniformRowHeights(true);
    setIndentation(16);
    setSelectionMode(ExtendedSelection);
    setEditTriggers(DoubleClicked | EditKeyPressed);
    setExpandsOnDoubleClick(false);
    setDragDropMode(InternalMove);
    setMinimumHeight(60);
    viewport()->setAttribute(Qt::WA_Hover);

    connect(this, &QTreeView::expanded, this, [this](const QModelIndex& index) {
        m_expanded.insert(m_model->nodeAt(index)->key);
        reopen(index, 0, m_model->rowCount(index) - 1);
    });
    connect(this, &QTreeView::collapsed, this,
            [this](const QModelIndex& index) { m_expanded.erase(m_model->nodeAt(index)->key); });
    connect(m_model, &LayerModel::rowsInserted, this, &LayerTree::reopen);
    connect(&session, &Session::documentChanged, this, [this] { follow(false); });
    connect(&session, &Session::selectionChanged, this, [this] { follow(true); });
    connect(&session, &Session::containerChanged, this, [this] {
        follow(true);
        revealCurrentLayer();
    });
}

KeySet LayerTree::subjects() const
{
    return m_session.selection().empty() ? KeySet{m_session.currentLayer()} : m_session.selection();
}

void LayerTree::reopen(const QModelIndex& parent, int first, int last)
{
    for (const QModelIndex& index : m_model->matching(parent, first, last, m_expanded))
        expand(index);
}

void LayerTree::follow(bool reveal)
{
    if (!isVisible() || m_following)
        return;
    const QScopedValueRollback guard(m_following, true);
    m_model->catchUp();
    showSelection(reveal);
    viewport()->update();
}

/// A layer's many objects would push the other layers out of sight, so layers fold up if that is what it takes.
void LayerTree::revealCurrentLayer()
{
    if (!isVisible() || m_following || !m_session.selection().empty())
        return;
    const QModelIndex layer = m_model->indexOf(m_session.currentLayer());
    if (viewport()->rect().contains(visualRect(layer).center()))
        return;
    for (int row = 0; row < m_model->rowCount(); ++row)
        collapse(m_model->index(row, 0));
    scrollTo(layer);
}

void LayerTree::showSelection(bool reveal)
{
    QItemSelection rows;
    QHash<NodeKey, QModelIndex> parents;
    const std::vector<Located>& selected = m_session.selected();
    for (auto first = selected.begin(), last = first; first != selected.end(); first = ++last) {
        while (last + 1 != selected.end() && last[1].parent == first->parent && last[1].index == last->index + 1)
            ++last;
        if (!parents.contains(first->parent))
            parents.insert(first->parent, m_model->indexOf(first->parent));
        const QModelIndex parent = parents.value(first->parent);
        rows.select(m_model->indexOf(parent, last->index), m_model->indexOf(parent, first->index));
    }
    if (rows.isEmpty()) {
        const QModelIndex layer = m_model->indexOf(m_session.currentLayer());
        rows.select(layer, layer);
    }
    if (rows.isEmpty() || (rows == selectionModel()->selection() && !reveal))
        return;
    // Qt works out the difference between two selections in time that is the product of their sizes.
    selectionModel()->reset();
    selectionModel()->select(rows, QItemSelectionModel::Select);
    const QModelIndex top = rows.back().topLeft();
    const bool scrolls = hasAutoScroll();
    setAutoScroll(false);
    selectionModel()->setCurrentIndex(top, QItemSelectionModel::NoUpdate);
    setAutoScroll(scrolls);
    // Qt would open the layer to show the row, and hundreds of strokes would bury the other layers.
    QModelIndex inSight = top;
    for (QModelIndex above = top.parent(); above.isValid(); above = above.parent()) {
        if (!isExpanded(above))
            inSight = above;
    }
    if (reveal && !selected.empty())
        scrollTo(inSight);
}

void LayerTree::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected)
{
    if (m_following)
        return viewport()->update();
    QTreeView::selectionChanged(selected, deselected);
    const QScopedValueRollback guard(m_following, true);
    KeySet objects;
    NodeKey layer = 0;
    for (const QModelIndex& index : selectionModel()->selection().indexes()) {
        const NodePtr node = m_model->nodeAt(index);
        if (node->isLayer())
            layer = node->key;
        else
            objects.insert(node->key);
    }
    m_session.select(objects);
    if (objects.empty() && layer != 0)
        m_session.setContainer(layer);
    viewport()->update();
}

void LayerTree::toggle(const QModelIndex& index, const KeySet& keys, bool Node::*flag)
{
    const bool value = !((*m_model->nodeAt(index)).*flag);
    const bool outOfReach = flag == &Node::visible ? !value : value;
    const QString label =
        flag == &Node::visible ? (value ? tr("Show") : tr("Hide")) : (value ? tr("Lock") : tr("Unlock"));
    const Document changed =
        withEdited(m_session.document(), keys, [&](Node& node, const Located&) { node.*flag = value; });
    KeySet selection;
    for (const Located& place : locateAll(changed, m_session.selection())) {
        if (!outOfReach || (place.visible && !place.locked))
            selection.insert(place.node->key);
    }
    m_session.commitAndSelect(label, changed, selection);
}

bool LayerTree::pressSwitch(const QMouseEvent& event)
{
    const QModelIndex index = indexAt(event.pos());
    const bool onEye = LayerDelegate::eyeIn(visualRect(index)).contains(event.pos());
    const bool onLock = LayerDelegate::lockIn(visualRect(index)).contains(event.pos());
    const NodePtr node = m_model->nodeAt(index);
    const bool onNib = node->group() != nullptr && LayerDelegate::nibIn(visualRect(index), index).contains(event.pos());
    m_onSwitch = index.isValid() && event.button() == Qt::LeftButton && (onEye || onLock || onNib);
    if (m_onSwitch && onNib)
        m_session.commit(tr("Reference Layer"), edit::withLayerFlag(m_session.document(), node->key,
                                                                    &Group::isReference, !node->group()->isReference));
    else if (m_onSwitch)
        toggle(index, {node->key}, onEye ? &Node::visible : &Node::locked);
    return m_onSwitch;
}

void LayerTree::mousePressEvent(QMouseEvent* event)
{
    if (!pressSwitch(*event))
        QTreeView::mousePressEvent(event);
}

void LayerTree::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_onSwitch)
        QTreeView::mouseMoveEvent(event);
}

void LayerTree::mouseReleaseEvent(QMouseEvent* event)
{
    if (!std::exchange(m_onSwitch, false))
        QTreeView::mouseReleaseEvent(event);
}

void LayerTree::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (!pressSwitch(*event))
        QTreeView::mouseDoubleClickEvent(event);
}

void LayerTree::startDrag(Qt::DropActions actions)
{
    // Without Qt's picture of the rows, which would cover the line that shows where they will land.
    auto* drag = new QDrag(this);
    drag->setMimeData(m_model->mimeData(selectedIndexes()));
    drag->exec(actions);
}

void LayerTree::drawRow(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    // A tint rather than the full highlight, so that thumbnails and signs read the same on every row.
    QStyleOptionViewItem tinted = option;
    tinted.palette.setColor(QPalette::Highlight,
                            theme::mixed(palette().color(QPalette::Base), palette().color(QPalette::Highlight),
                                         theme::isDark(palette()) ? 0.38F : 0.18F));
    QTreeView::drawRow(painter, tinted, index);
}

bool LayerTree::event(QEvent* event)
{
    // Elsewhere these keys restack the selection; in a list they must move through it.
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* press = static_cast<QKeyEvent*>(event);
        const bool moves =
            QList<int>{Qt::Key_Home, Qt::Key_End, Qt::Key_PageUp, Qt::Key_PageDown}.contains(press->key());
        if (moves && press->modifiers() == Qt::NoModifier) {
            event->accept();
            return true;
        }
    }
    return QTreeView::event(event);
}

bool LayerTree::viewportEvent(QEvent* event)
{
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const QModelIndex index = indexAt(help->pos());
        if (const QRect nib = LayerDelegate::nibIn(visualRect(index), index); nib.contains(help->pos())) {
            QToolTip::showText(help->globalPos(), tr("Reference layer: fills stop at its art"), viewport(), nib);
            return true;
        }
    }
    return QTreeView::viewportEvent(event);
}

void LayerTree::showEvent(QShowEvent* event)
{
    QTreeView::showEvent(event);
    follow(true);
}

} // namespace spandrel::ui::panels::layers
