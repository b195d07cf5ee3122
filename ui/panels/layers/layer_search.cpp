#include "ui/panels/layers/layer_search.h"

#include "core/document/text_geometry.h"
#include "ui/panels/layers/node_text.h"

#include <QKeyEvent>
#include <QListWidget>

namespace spandrel::ui::panels::layers {
namespace {

bool answersTo(const Node& node, const QStringList& words)
{
    const QString about =
        displayName(node) + u' ' + node.id + u' ' + (node.text() != nullptr ? plainText(*node.text()) : QString());
    return std::ranges::all_of(words, [&](const QString& word) { return about.contains(word, Qt::CaseInsensitive); });
}

} // namespace

LayerSearch::LayerSearch(Session& session, QWidget& tree) : m_session(session), m_tree(tree), m_results(new QListWidget)
{
    setAccessibleName(tr("Search the layers"));
    setPlaceholderText(tr("Search"));
    setToolTip(tr("Finds layers and objects by name, kind or words. Enter selects all that are found."));
    m_results->setAccessibleName(tr("Search results"));
    m_results->setFrameShape(QFrame::NoFrame);
    m_results->setUniformItemSizes(true);
    m_results->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_results->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_results->hide();
    connect(this, &QLineEdit::textChanged, this, &LayerSearch::search);
    connect(&session, &Session::documentChanged, this, &LayerSearch::search);
    connect(m_results, &QListWidget::itemSelectionChanged, this, [this] {
        KeySet keys;
        for (const QListWidgetItem* item : m_results->selectedItems())
            keys.insert(item->data(Qt::UserRole).value<NodeKey>());
        pick(keys);
    });
}

void LayerSearch::search()
{
    constexpr std::size_t mostListed = 300;
    const QStringList words = text().split(u' ', Qt::SkipEmptyParts);
    m_tree.setVisible(words.isEmpty());
    m_results->setVisible(!words.isEmpty());
    const QSignalBlocker quiet(m_results);
    m_results->clear();
    m_found.clear();
    if (words.isEmpty())
        return;
    QString layer;
    forEachNode(m_session.document(), [&](const Located& place) {
        const Node& node = *place.node;
        if (node.isLayer())
            layer = displayName(node);
        if (!answersTo(node, words) || !m_found.insert(node.key).second || m_found.size() > mostListed)
            return;
        // The front is at the top, as in the tree.
        m_results->insertItem(0, node.isLayer() ? layer : tr("%1, on %2").arg(displayName(node), layer));
        m_results->item(0)->setData(Qt::UserRole, QVariant::fromValue(node.key));
        m_results->item(0)->setSelected(m_session.selection().contains(node.key));
    });
    if (m_found.empty() || m_found.size() > mostListed) {
        m_results->addItem(m_found.empty() ? tr("Nothing is called that.")
                                           : tr("%L1 more are not listed.").arg(m_found.size() - mostListed));
        m_results->item(m_results->count() - 1)->setFlags({});
    }
}

/// Objects are selected. A layer alone becomes the current one.
void LayerSearch::pick(const KeySet& keys)
{
    KeySet objects;
    NodeKey layer = 0;
    for (const Located& place : locateAll(m_session.document(), keys)) {
        if (place.node->isLayer())
            layer = place.node->key;
        else
            objects.insert(place.node->key);
    }
    m_session.select(objects);
    if (objects.empty() && layer != 0)
        m_session.setContainer(layer);
}

void LayerSearch::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape)
        clear();
    if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && !m_found.empty()) {
        pick(m_found);
        search();
    }
    QLineEdit::keyPressEvent(event);
}

} // namespace spandrel::ui::panels::layers
