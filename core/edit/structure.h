#pragma once

#include "core/document/tree.h"

namespace spandrel::edit {

/// The result of an operation that makes nodes, which the editor then selects.
struct Restructured {
    Document document;
    KeySet made;
};

/// The nodes with the keys that lie inside no other of them, back to front.
std::vector<Located> outermost(const Document& document, const KeySet& keys);
/// What Select All takes: the visible, unlocked children of an entered group, or else those of all such layers.
KeySet selectableObjects(const Document& document, NodeKey container);
/// The node, with the transform that keeps it where it is on the page under another parent.
NodePtr reparented(const Located& place, const Transform& newParentToPage);

/// Like withRemoved(), but a drawing that loses its last layer gets an empty one.
Document withDeleted(const Document& document, const KeySet& keys);
/// Puts a copy just above each node. Copies of live fills are plain paths.
Restructured withDuplicated(const Document& document, const KeySet& keys);
/// The group takes the place of the topmost node.
Restructured withGrouped(const Document& document, const KeySet& keys);
/// The children take over each group's transform, opacity, blend mode and clips. Other nodes stay as they are.
/// Throws Failure for a group with a mask or an effect, which cannot be shared out.
Restructured withUngrouped(const Document& document, const KeySet& keys);

/// No node goes inside itself, the root holds only layers, and a layer never goes into a plain group.
bool canMove(const Document& document, const KeySet& keys, NodeKey parent);
/// Moves nodes to stand before what is now child `index` of `parent`, without moving them on the page.
Document withMoved(const Document& document, const KeySet& keys, NodeKey parent, std::size_t index = onTop);

} // namespace spandrel::edit
