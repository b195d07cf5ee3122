#pragma once

#include "ui/panels/layers/layer_model.h"

#include <QTreeView>

namespace spandrel::ui::panels::layers {

/// The tree of layers and objects, kept in step with the session's document and selection while it can be seen.
class LayerTree : public QTreeView {
    Q_DECLARE_TR_FUNCTIONS(LayerTree)

public:
    explicit LayerTree(Session& session);

    LayerModel& layers() const { return *m_model; }
    /// What the highlighted rows stand for: the selection, or else the current layer.
    KeySet subjects() const;
    /// Hides or shows, locks or unlocks: each node gets the opposite of what the one at `index` has.
    void toggle(const QModelIndex& index, const KeySet& keys, bool Node::*flag);

protected:
    bool event(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void startDrag(Qt::DropActions actions) override;
    void drawRow(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    void follow(bool reveal);
    void reopen(const QModelIndex& parent, int first, int last);
    void revealCurrentLayer();
    void showSelection(bool reveal);
    /// True if the press was on an eye, a lock or a nib.
    bool pressSwitch(const QMouseEvent& event);

    Session& m_session;
    LayerModel* m_model;
    /// By key, since a row that moves is removed and inserted again.
    KeySet m_expanded;
    bool m_following = false;
    bool m_onSwitch = false;
};

} // namespace spandrel::ui::panels::layers
