#include "core/document/failure.h"
#include "core/document/links.h"
#include "core/document/names.h"
#include "core/document/parts.h"
#include "core/document/tree.h"

#include <QCoreApplication>
#include <QHash>
#include <QSet>

namespace spandrel::inline document {
namespace {

class IdGiver {
public:
    explicit IdGiver(const Document& document)
    {
        for (const Document& tree : {document, symbolsOf(document)})
            forEachNode(tree, [&](const Located& place) { m_taken.insert(place.node->id); });
    }

    NodePtr named(const NodePtr& node, bool isRoot)
    {
        const bool needsId = !isRoot && (node->id.isEmpty() || m_seen.contains(node->id));
        const QString id = needsId ? freshId(*node) : node->id;
        m_seen.insert(id);
        NodePtr inner = node->group() == nullptr
                            ? node
                            : withEachChild(node, [&](const NodePtr& child) { return named(child, false); });
        if (!needsId)
            return inner;
        // Nothing that makeNode() derives depends on an id.
        auto copy = std::make_shared<Node>(*inner);
        copy->id = id;
        return copy;
    }

private:
    QString freshId(const Node& node)
    {
        QString id;
        do
            id = kindOf(node) + QString::number(++m_serial);
        while (m_taken.contains(id));
        return id;
    }

    QSet<QString> m_taken;
    QSet<QString> m_seen;
    int m_serial = 0;
};

/// `full` is the node with its copies unlinked.
NodePtr withIdsOf(const NodePtr& full, const NodePtr& node, const QSet<QString>& wanted)
{
    bool holdsWanted = false;
    if (node->copy() != nullptr && !wanted.isEmpty())
        forEachPart(full, nullptr,
                    [&](const NodePtr& part) { holdsWanted |= part != full && wanted.contains(part->id); });
    if (holdsWanted || !node->references.originals)
        return full;
    NodePtr named = node;
    if (std::size_t index = 0; node->group() != nullptr)
        named = withEachChild(
            node, [&](const NodePtr& child) { return withIdsOf(full->group()->children[index++], child, wanted); });
    return edited(named, [&](Node& copy) { copy.id = full->id; });
}

} // namespace

Document withUniqueIds(const Document& document)
{
    Document result = document;
    IdGiver giver(document);
    result.root = giver.named(document.root, true);
    result.symbols = giver.named(document.symbols, true);
    return result;
}

Document withIdsAsIfUnlinked(const Document& document, const QStringList& wanted)
{
    if (!document.root->references.originals)
        return withUniqueIds(document);
    const Document full = withUniqueIds(withAllUnlinked(document));
    Document result = document;
    result.root = withIdsOf(full.root, document.root, {wanted.begin(), wanted.end()});
    return withLinksMended(document, result);
}

std::vector<NodeKey> keysOfIds(const Document& document, const QStringList& ids)
{
    QHash<QString, NodeKey> keyOfId;
    forEachNode(withUniqueIds(document),
                [&](const Located& place) { keyOfId.insert(place.node->id, place.node->key); });
    std::vector<NodeKey> keys;
    for (const QString& id : ids) {
        if (!keyOfId.contains(id))
            throw Failure(QCoreApplication::translate("Document", "No object has the id \"%1\".").arg(id));
        keys.push_back(keyOfId.value(id));
    }
    return keys;
}

} // namespace spandrel::inline document
