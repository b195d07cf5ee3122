#include "ui/panels/layers/layer_model.h"

#include "core/edit/structure.h"
#include "ui/panels/layers/node_text.h"
#include "ui/session/session.h"
#include "ui/widgets/plain_text.h"

#include <QMimeData>

namespace spandrel::ui::panels::layers {
namespace {

const char* const rowsMimeType = "application/x-spandrel-rows";

/// Keys mean nothing outside the process, so they travel as they are.
struct DraggedRows : QMimeData {
    KeySet keys;
};

std::vector<const NodeList::Entry*> entriesOf(const NodeList& list)
{
    std::vector<const NodeList::Entry*> entries;
    entries.reserve(list.size());
    for (const NodeList::ChunkPtr& chunk : list.chunks()) {
        for (const NodeList::Entry& entry : chunk->entries)
            entries.push_back(&entry);
    }
    return entries;
}

QStringList meaningsOf(const Node& node)
{
    QStringList meanings;
    for (const NodeMark& mark : marksOf(node))
        meanings.append(mark.meaning);
    if (node.group() != nullptr && node.group()->isReference)
        meanings.append(LayerModel::tr("It is a reference layer: fills stop at its art."));
    return meanings;
}

} // namespace

/// An index points at the branch that holds its row.
struct LayerModel::Branch {
    NodePtr node;
    NodeList children;
    Branch* parent = nullptr;
    std::size_t place = 0;
    std::unordered_map<NodeKey, std::unique_ptr<Branch>> opened = {};

    int rowOf(std::size_t childIndex) const { return static_cast<int>(children.size() - 1 - childIndex); }
    std::size_t childIndexOf(int row) const { return children.size() - 1 - static_cast<std::size_t>(row); }

    /// Drops the opened branches among the `removed` children from `first` on, and renumbers those after them.
    void splice(std::size_t first, std::size_t removed, std::size_t inserted)
    {
        std::erase_if(
            opened, [&](const auto& sub) { return sub.second->place >= first && sub.second->place < first + removed; });
        for (auto& [key, sub] : opened) {
            if (sub->place >= first)
                sub->place = sub->place + inserted - removed;
        }
    }
};

LayerModel::LayerModel(Session& session, QObject* parent)
    : QAbstractItemModel(parent), m_session(session),
      m_root(std::make_unique<Branch>(Branch{session.document().root, session.document().layers()}))
{
}

LayerModel::~LayerModel() = default;

void LayerModel::catchUp() { update(*m_root, m_session.document().root); }

void LayerModel::update(Branch& branch, const NodePtr& node)
{
    if (std::exchange(branch.node, node) == node)
        return;
    replaceRows(branch, node->group() != nullptr ? node->group()->children : NodeList());
    // A view that hears of a change may open more branches, so the map cannot be walked meanwhile.
    std::vector<Branch*> subs;
    subs.reserve(branch.opened.size());
    for (const auto& [key, sub] : branch.opened)
        subs.push_back(sub.get());
    for (Branch* sub : subs)
        update(*sub, branch.children[sub->place]);
}

void LayerModel::replaceRows(Branch& branch, const NodeList& children)
{
    const NodeList old = branch.children;
    const auto before = entriesOf(old);
    const auto after = entriesOf(children);
    const auto sameRow = [](const auto* a, const auto* b) { return a->key == b->key && a->isGroup == b->isGroup; };
    const std::size_t shorter = std::min(before.size(), after.size());
    std::size_t head = 0;
    std::size_t tail = 0;
    while (head < shorter && sameRow(before[head], after[head]))
        ++head;
    while (head + tail < shorter && sameRow(before[before.size() - 1 - tail], after[after.size() - 1 - tail]))
        ++tail;

    const QModelIndex parent = indexOf(branch);
    const int firstRow = static_cast<int>(tail);
    if (const std::size_t removed = before.size() - head - tail; removed > 0) {
        beginRemoveRows(parent, firstRow, firstRow + static_cast<int>(removed) - 1);
        branch.children = old.spliced(head, removed, {});
        branch.splice(head, removed, 0);
        endRemoveRows();
    }
    if (const std::size_t inserted = after.size() - head - tail; inserted > 0) {
        beginInsertRows(parent, firstRow, firstRow + static_cast<int>(inserted) - 1);
        branch.children = children;
        branch.splice(head, 0, inserted);
        endInsertRows();
    }
    branch.children = children;

    int top = std::numeric_limits<int>::max();
    int bottom = -1;
    for (std::size_t kept = 0; kept < head + tail; ++kept) {
        const std::size_t was = kept < head ? kept : before.size() - 1 - (kept - head);
        const std::size_t now = kept < head ? kept : after.size() - 1 - (kept - head);
        if (before[was]->node != after[now]->node) {
            top = std::min(top, branch.rowOf(now));
            bottom = std::max(bottom, branch.rowOf(now));
        }
    }
    if (top <= bottom)
        emit dataChanged(createIndex(top, 0, &branch), createIndex(bottom, 0, &branch));
}

const NodePtr& LayerModel::childAt(const QModelIndex& index) const
{
    const auto* holder = static_cast<const Branch*>(index.internalPointer());
    return holder->children[holder->childIndexOf(index.row())];
}

NodePtr LayerModel::nodeAt(const QModelIndex& index) const { return index.isValid() ? childAt(index) : m_root->node; }

LayerModel::Branch* LayerModel::branchOf(const QModelIndex& group) const
{
    if (!group.isValid())
        return m_root.get();
    const NodePtr& node = childAt(group);
    if (node->group() == nullptr)
        return nullptr;
    auto* holder = static_cast<Branch*>(group.internalPointer());
    std::unique_ptr<Branch>& branch = holder->opened[node->key];
    if (!branch)
        branch =
            std::make_unique<Branch>(Branch{node, node->group()->children, holder, holder->childIndexOf(group.row())});
    return branch.get();
}

QModelIndex LayerModel::indexOf(const Branch& branch) const
{
    return branch.parent != nullptr ? createIndex(branch.parent->rowOf(branch.place), 0, branch.parent) : QModelIndex();
}

QModelIndex LayerModel::indexOf(const QModelIndex& parent, std::size_t childIndex) const
{
    return index(rowCount(parent) - 1 - static_cast<int>(childIndex), 0, parent);
}

QModelIndex LayerModel::indexOf(NodeKey key) const
{
    QModelIndex found;
    for (const Located& step : lineage(m_session.document(), key))
        found = indexOf(found, step.index);
    return found;
}

QModelIndexList LayerModel::matching(const QModelIndex& parent, int first, int last, const KeySet& keys) const
{
    QModelIndexList found;
    for (int row = first; row <= last && !keys.empty(); ++row) {
        if (const QModelIndex child = index(row, 0, parent); keys.contains(childAt(child)->key))
            found.append(child);
    }
    return found;
}

QModelIndex LayerModel::index(int row, int column, const QModelIndex& parent) const
{
    const Branch* branch = branchOf(parent);
    const bool exists = branch != nullptr && column == 0 && row >= 0 && std::cmp_less(row, branch->children.size());
    return exists ? createIndex(row, 0, branch) : QModelIndex();
}

QModelIndex LayerModel::parent(const QModelIndex& child) const
{
    return child.isValid() ? indexOf(*static_cast<const Branch*>(child.internalPointer())) : QModelIndex();
}

int LayerModel::rowCount(const QModelIndex& parent) const
{
    const Branch* branch = branchOf(parent);
    return branch != nullptr ? static_cast<int>(branch->children.size()) : 0;
}

int LayerModel::columnCount(const QModelIndex& /*parent*/) const { return 1; }

QVariant LayerModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    const Node& node = *childAt(index);
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole: return displayName(node);
    case Qt::ToolTipRole:
        return widgets::asToolTip(
            (displayName(node) + (node.id.isEmpty() ? QString() : "  #" + node.id) + '\n' + meaningsOf(node).join('\n'))
                .trimmed());
    case Qt::AccessibleDescriptionRole:
        return (meaningsOf(node) << (node.visible ? QString() : tr("It is hidden."))
                                 << (node.locked ? tr("It is locked.") : QString()))
            .join(' ')
            .simplified();
    default: return {};
    }
}

bool LayerModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    const QString name = value.toString().trimmed();
    if (!index.isValid() || role != Qt::EditRole || name == displayName(*childAt(index)))
        return false;
    return m_session.edit(tr("Rename"), [&, key = childAt(index)->key](const Document& document) {
        return withEdited(document, {key}, [&](Node& node, const Located&) { node.name = name; });
    });
}

Qt::ItemFlags LayerModel::flags(const QModelIndex& index) const
{
    if (!index.isValid())
        return Qt::ItemIsDropEnabled;
    return Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsEditable | Qt::ItemIsDragEnabled |
           (childAt(index)->group() != nullptr ? Qt::ItemIsDropEnabled : Qt::ItemNeverHasChildren);
}

Qt::DropActions LayerModel::supportedDropActions() const { return Qt::MoveAction; }

QStringList LayerModel::mimeTypes() const { return {rowsMimeType}; }

QMimeData* LayerModel::mimeData(const QModelIndexList& indexes) const
{
    auto* dragged = new DraggedRows;
    dragged->setData(rowsMimeType, {});
    for (const QModelIndex& index : indexes)
        dragged->keys.insert(childAt(index)->key);
    return dragged;
}

bool LayerModel::canDropMimeData(const QMimeData* data, Qt::DropAction /*action*/, int /*row*/, int /*column*/,
                                 const QModelIndex& parent) const
{
    const auto* dragged = dynamic_cast<const DraggedRows*>(data);
    return dragged != nullptr && edit::canMove(m_session.document(), dragged->keys, nodeAt(parent)->key);
}

bool LayerModel::dropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                              const QModelIndex& parent)
{
    if (!canDropMimeData(data, action, row, column, parent))
        return false;
    const std::size_t place = row < 0 ? onTop : static_cast<std::size_t>(rowCount(parent) - row);
    return m_session.edit(tr("Reorder"), [&, target = nodeAt(parent)->key](const Document& document) {
        return edit::withMoved(document, static_cast<const DraggedRows*>(data)->keys, target, place);
    });
}

} // namespace spandrel::ui::panels::layers
