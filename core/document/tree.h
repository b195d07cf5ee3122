#pragma once

#include "core/document/document.h"

#include <unordered_set>

namespace spandrel::inline document {

using KeySet = std::unordered_set<NodeKey>;

KeySet keysOf(std::span<const NodePtr> nodes);

/// A node and its place in the tree. Clip regions, masks and patterns are no part of the tree.
struct Located {
    NodePtr node;
    NodeKey parent = 0;
    /// The child of the root that holds it, or is it.
    NodeKey layer = 0;
    std::size_t index = 0;
    Transform parentToPage;
    /// These take the node and all its ancestors into account.
    bool visible = true;
    bool locked = false;

    Transform toPage() const { return parentToPage * node->transform; }
};

/// The place of `node`, which is child `index` of `parent`.
Located childOf(const Located& parent, const NodePtr& node, std::size_t index);

using NodeVisitor = std::function<void(const Located&)>;

/// Every node under the root, back to front, a group before its children.
void forEachNode(const Document& document, const NodeVisitor& visit);

/// Each of these makes one pass over the tree, so ask for many nodes at once.
std::optional<Located> locate(const Document& document, NodeKey key);
/// Back to front, whatever the order of the keys.
std::vector<Located> locateAll(const Document& document, const KeySet& keys);
/// From the layer down to the node itself; empty if there is no such node.
std::vector<Located> lineage(const Document& document, NodeKey key);

/// Puts what `replace` returns, which may be nothing, in the place of each node with one of the keys.
/// It does not look inside a node that it replaces. Linked copies are kept right; see links.h.
Document rewritten(const Document& document, const KeySet& keys,
                   const std::function<std::vector<NodePtr>(const Located&)>& replace);
/// Changes a copy of each node with one of the keys, in the same way.
Document withEdited(const Document& document, const KeySet& keys,
                    const std::function<void(Node&, const Located&)>& change);
Document withRemoved(const Document& document, const KeySet& keys);

inline constexpr std::size_t onTop = std::numeric_limits<std::size_t>::max();
/// Adds nodes, as they are, to a group or to the root. Throws Failure if `parent` is neither.
Document withInserted(const Document& document, NodeKey parent, std::span<const NodePtr> nodes,
                      std::size_t index = onTop);

/// Names each node that has no id, or that repeats an earlier one. The same document gets the same ids.
Document withUniqueIds(const Document& document);
/// The same ids, and the same gaps between them, as if every linked copy were unlinked first. A part of a copy so has
/// an id too; the copies that hold one of `wanted` are unlinked.
Document withIdsAsIfUnlinked(const Document& document, const QStringList& wanted);
/// In the order of `ids`. Throws Failure, naming the id, if one is missing.
std::vector<NodeKey> keysOfIds(const Document& document, const QStringList& ids);

} // namespace spandrel::inline document
