#pragma once

#include "core/document/tree.h"
#include "core/scene/item.h"

namespace spandrel::inline scene {

// Results are kept with the nodes that they came from, so a call costs as much as has changed since the last one.
// Any thread may call these.

/// All the linked copies of a drawing together may add this much to it.
inline constexpr std::uint32_t mostCopiedObjects = 1'000'000;
inline constexpr std::uint32_t mostCopiedPoints = 100'000'000;
/// Of groups, clips, masks, patterns and copies inside each other.
inline constexpr std::uint32_t deepestNesting = 2048;

/// The scene: what the document's root comes to. A copy that has no original shows nothing.
/// Throws Cancelled, or Failure with the name of a copy that is part of a cycle or passes a limit.
ItemPtr evaluate(const Document& document, const std::atomic<bool>* cancelled = nullptr);
/// Any node, with the document's originals and swatches.
ItemPtr evaluate(const Document& document, const NodePtr& node);
/// A node with no document: linked copies in it show nothing, and its colours are those that it holds.
/// The result lives as long as the node.
const Item& evaluateAlone(const Node& node);

/// The shapes that a leaf holds: itself, or a text's outlines. Empty for anything else.
std::span<const Shape> shapesOf(const Node& node);

/// Item::bounds, on the page.
Rect pageBounds(const Document& document, const Located& place);
/// clippedBounds() on the page, or after `fromPage`.
Rect objectBounds(const Document& document, const Located& place, const Transform& fromPage = {});

} // namespace spandrel::inline scene
