#pragma once

#include "core/document/tree.h"
#include "ui/session/session.h"

#include <QAbstractItemModel>
#include <QCoreApplication>

namespace spandrel::ui::panels::layers {

/// A drawing's tree, with the front at the top.
///
/// It keeps nothing for a row, only the child list of each group that a view has looked into. catchUp() compares those
/// with the document's, which share all that an edit left alone, and reports just the rows that differ.
class LayerModel : public QAbstractItemModel {
    Q_DECLARE_TR_FUNCTIONS(LayerModel)

public:
    explicit LayerModel(Session& session, QObject* parent = nullptr);
    ~LayerModel() override;

    void catchUp();

    /// The root for an invalid index.
    NodePtr nodeAt(const QModelIndex& index) const;
    /// These need the model to have caught up.
    QModelIndex indexOf(NodeKey key) const;
    QModelIndex indexOf(const QModelIndex& parent, std::size_t childIndex) const;
    /// The rows under `parent`, from `first` to `last`, whose nodes have one of the keys.
    QModelIndexList matching(const QModelIndex& parent, int first, int last, const KeySet& keys) const;

    QModelIndex index(int row, int column, const QModelIndex& parent = {}) const override;
    QModelIndex parent(const QModelIndex& child) const override;
    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

    Qt::DropActions supportedDropActions() const override;
    QStringList mimeTypes() const override;
    QMimeData* mimeData(const QModelIndexList& indexes) const override;
    bool canDropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                         const QModelIndex& parent) const override;
    bool dropMimeData(const QMimeData* data, Qt::DropAction action, int row, int column,
                      const QModelIndex& parent) override;

private:
    struct Branch;

    const NodePtr& childAt(const QModelIndex& index) const;
    /// Made on first use. Null unless `group` is one.
    Branch* branchOf(const QModelIndex& group) const;
    QModelIndex indexOf(const Branch& branch) const;
    void update(Branch& branch, const NodePtr& node);
    void replaceRows(Branch& branch, const NodeList& children);

    Session& m_session;
    std::unique_ptr<Branch> m_root;
};

} // namespace spandrel::ui::panels::layers
