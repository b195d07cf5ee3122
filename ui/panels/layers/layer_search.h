#pragma once

#include "ui/session/session.h"

#include <QCoreApplication>
#include <QLineEdit>

class QListWidget;

namespace spandrel::ui::panels::layers {

/// A field that finds layers and objects by name, kind, id or words. Its results take the tree's place.
class LayerSearch : public QLineEdit {
    Q_DECLARE_TR_FUNCTIONS(LayerSearch)

public:
    LayerSearch(Session& session, QWidget& tree);

    /// For the caller to place beside the tree.
    QListWidget* results() const { return m_results; }

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void search();
    void pick(const KeySet& keys);

    Session& m_session;
    QWidget& m_tree;
    QListWidget* m_results;
    /// All of them, though the list may stop short.
    KeySet m_found;
};

} // namespace spandrel::ui::panels::layers
