#pragma once

#include "core/edit/structure.h"

namespace spandrel::edit {

/// A drawing that holds only the nodes, where they were on the page, and has no background. The originals of
/// its copies come along as symbols.
Document fragmentOf(const Document& document, const KeySet& keys);

struct Imported {
    /// With the symbols and swatches that the nodes need, but not yet the nodes.
    Document target;
    std::vector<NodePtr> nodes;
};

/// A drawing's content as new nodes in page coordinates. Layers become groups, but a plain single one is unwrapped.
/// Live fills become paths, since they are parted from what bounded them. Its credits go with the rearmost node.
Imported imported(const Document& source, const Document& target);

/// Moves the drawing and sizes the page, in whole pixels, so that the page just holds it.
Document withPageFitted(const Document& document);

} // namespace spandrel::edit
