#pragma once

#include "core/edit/structure.h"

// What the operations in this folder have in common.

namespace spandrel::edit::clipping {

/// outermost(), but throws Failure if there is no such node or one is locked.
std::vector<Located> editableNodes(const Document& document, const KeySet& keys);

/// What takes a shape's place, back to front. Nothing: it stays as it is.
using Reshaped = std::optional<std::vector<Shape>>;

/// The leaf with each of its shapes changed: itself if none is, null if none is left, a group if there are several.
/// A text that changes becomes paths.
NodePtr reshapedLeaf(const NodePtr& leaf, const std::function<Reshaped(const Shape&)>& change);

/// For rewritten(): the node, or nothing if it is null.
std::vector<NodePtr> listOf(const NodePtr& node);

/// A plain path in the style of a shape. Colours at corners belong to the old corners, so the first takes over.
Shape withPath(const Shape& shape, Path path);

} // namespace spandrel::edit::clipping
