#include "core/document/tree.h"

#include "core/document/failure.h"
#include "core/document/links.h"

#include <QCoreApplication>

namespace spandrel::inline document {
namespace {

using Replace = std::function<std::vector<NodePtr>(const Located&)>;

Located rootOf(const Document& document) { return {.node = document.root}; }

/// Visits the children that have one of the keys or could hold a node that does.
template <typename Visit> void forEachCandidate(const Located& parent, const KeySet& keys, Visit visit)
{
    const NodeKey only = keys.size() == 1 ? *keys.begin() : 0;
    std::size_t index = 0;
    for (const NodeList::ChunkPtr& chunk : parent.node->group()->children.chunks()) {
        for (const NodeList::Entry& entry : chunk->entries) {
            const bool wanted = only != 0 ? entry.key == only : keys.contains(entry.key);
            if (wanted || entry.isGroup)
                visit(childOf(parent, entry.node, index), wanted);
            ++index;
        }
    }
}

void visitAll(const Located& parent, const NodeVisitor& visit)
{
    std::size_t index = 0;
    for (const NodePtr& node : parent.node->group()->children) {
        const Located child = childOf(parent, node, index++);
        visit(child);
        if (node->group() != nullptr)
            visitAll(child, visit);
    }
}

void collect(const Located& parent, const KeySet& keys, std::vector<Located>& found)
{
    forEachCandidate(parent, keys, [&](const Located& child, bool wanted) {
        if (wanted)
            found.push_back(child);
        if (child.node->group() != nullptr && found.size() < keys.size())
            collect(child, keys, found);
    });
}

NodePtr rewrittenGroup(const Located& group, const KeySet& keys, const Replace& replace)
{
    std::vector<NodeList::Replacement> replacements;
    forEachCandidate(group, keys, [&](const Located& child, bool wanted) {
        std::vector<NodePtr> nodes = wanted ? replace(child) : std::vector{rewrittenGroup(child, keys, replace)};
        if (nodes.size() != 1 || nodes.front() != child.node)
            replacements.push_back({child.index, std::move(nodes)});
    });
    return replacements.empty() ? group.node
                                : withChildren(group.node, group.node->group()->children.replaced(replacements));
}

} // namespace

KeySet keysOf(std::span<const NodePtr> nodes)
{
    KeySet keys;
    for (const NodePtr& node : nodes)
        keys.insert(node->key);
    return keys;
}

Located childOf(const Located& parent, const NodePtr& node, std::size_t index)
{
    return {node,
            parent.node->key,
            parent.layer != 0 ? parent.layer : node->key,
            index,
            parent.toPage(),
            parent.visible && node->visible,
            parent.locked || node->locked};
}

void forEachNode(const Document& document, const NodeVisitor& visit) { visitAll(rootOf(document), visit); }

std::optional<Located> locate(const Document& document, NodeKey key)
{
    const std::vector<Located> found = locateAll(document, {key});
    return found.empty() ? std::nullopt : std::optional(found.front());
}

std::vector<Located> locateAll(const Document& document, const KeySet& keys)
{
    std::vector<Located> found;
    if (!keys.empty())
        collect(rootOf(document), keys, found);
    return found;
}

std::vector<Located> lineage(const Document& document, NodeKey key)
{
    std::vector<Located> line;
    for (auto step = locate(document, key); step; step = locate(document, step->parent))
        line.insert(line.begin(), *step);
    return line;
}

Document rewritten(const Document& document, const KeySet& keys, const Replace& replace)
{
    if (keys.empty())
        return document;
    bool mayHaveMoved = false;
    Pieces pieces;
    Document result = document;
    result.root = rewrittenGroup(rootOf(document), keys, [&](const Located& place) {
        std::vector<NodePtr> nodes = replace(place);
        mayHaveMoved = mayHaveMoved || std::ranges::any_of(nodes, [&](const NodePtr& node) {
                           return node != place.node && (node->key != place.node->key || node->group() != nullptr ||
                                                         node->transform != place.node->transform);
                       });
        if (nodes.size() > 1 && std::ranges::find(nodes, place.node) == nodes.end())
            std::ranges::transform(nodes, std::back_inserter(pieces[place.node->key]), &Node::key);
        return nodes;
    });
    return mayHaveMoved ? withCopiesInPieces(withCopiesInPlace(document, result), pieces) : result;
}

Document withEdited(const Document& document, const KeySet& keys,
                    const std::function<void(Node&, const Located&)>& change)
{
    return rewritten(document, keys, [&](const Located& place) {
        return std::vector{edited(place.node, [&](Node& copy) { change(copy, place); })};
    });
}

Document withRemoved(const Document& document, const KeySet& keys)
{
    return rewritten(document, keys, [](const Located&) { return std::vector<NodePtr>{}; });
}

Document withInserted(const Document& document, NodeKey parent, std::span<const NodePtr> nodes, std::size_t index)
{
    bool found = false;
    const auto insert = [&](const NodePtr& node) {
        found = node->group() != nullptr;
        return found ? withChildren(node, node->group()->children.spliced(index, 0, nodes)) : node;
    };
    Document result = document;
    if (parent == document.root->key)
        result.root = insert(document.root);
    else
        result.root = rewrittenGroup(rootOf(document), {parent},
                                     [&](const Located& place) { return std::vector{insert(place.node)}; });
    if (!found)
        throw Failure(QCoreApplication::translate("Document", "The layer or group to add to no longer exists."));
    return result;
}

} // namespace spandrel::inline document
