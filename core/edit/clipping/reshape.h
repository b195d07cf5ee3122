#pragma once

#include "core/edit/structure.h"

// What the operations in this folder have in common.

namespace spandrel::edit::clipping {

/// outermost(), but throws Failure if there is no such node or one is locked.
std::vector<Located> editableNodes(const Document& document, const KeySet& keys);

/// The visible, unlocked leaves among those nodes or inside them, back to front.
std::vector<Located> editableLeaves(const Document& document, const KeySet& keys);
/// The visible, unlocked leaves whose bounds meet a box on the page. If `scope` is not empty, only those among its
/// nodes or inside them.
std::vector<Located> unlockedLeavesIn(const Document& document, const Rect& area, const KeySet& scope);

/// Null removes the leaf.
using LeafChange = std::function<NodePtr(const Located&)>;
/// A group that loses all its children goes too, unless it is a layer.
Document withLeavesReplaced(const Document& document, const KeySet& keys, const LeafChange& change);

/// What takes a shape's place, back to front. Nothing: it stays as it is.
using Reshaped = std::optional<std::vector<Shape>>;

/// The leaf with each of its shapes changed: itself if none is, null if none is left, a group if there are several.
/// A text that changes becomes paths.
NodePtr reshapedLeaf(const NodePtr& leaf, const std::function<Reshaped(const Shape&)>& change);

/// For rewritten(): an object like the leaf for each shape, whose keys go into `made`. The first has the leaf's key
/// and id. With no shapes, the leaf as it is.
std::vector<NodePtr> asObjects(const NodePtr& leaf, std::vector<Shape> shapes, KeySet& made);

/// For rewritten(): the node, or nothing if it is null.
std::vector<NodePtr> listOf(const NodePtr& node);

/// A plain path in the style of a shape. Colours at corners belong to the old corners, so the first takes over.
Shape withPath(const Shape& shape, Path path);

} // namespace spandrel::edit::clipping
