#pragma once

#include "core/document/tree.h"

#include <unordered_map>

namespace spandrel::inline document {

// How linked copies find their originals, and stay right through edits that know nothing of them.

/// The symbols as a document's tree, for the functions of tree.h.
Document symbolsOf(const Document& document);

/// The linked copies in the node, attachments included.
std::vector<NodePtr> copiesIn(const NodePtr& node);

using Originals = std::unordered_map<NodeKey, NodePtr>;
/// The nodes with the keys, on a layer or among the symbols. Null for one that is in neither.
Originals findOriginals(const Document& document, const KeySet& keys);
/// The same for the originals of all the document's copies.
Originals originalsIn(const Document& document);

/// A copy shows its original's transform too, so a change to that would carry the copy along. This holds it back
/// where that is not meant: the original was only moved or regrouped, or the edit has placed the copy itself.
Document withCopiesInPlace(const Document& before, const Document& after);

/// What took the place of each node that an edit has cut up or ungrouped.
using Pieces = std::unordered_map<NodeKey, std::vector<NodeKey>>;
/// A copy of such a node becomes a group, with a copy of each piece.
Document withCopiesInPieces(const Document& document, const Pieces& pieces);

/// What the copy shows, as a node of its own with the copy's key, id and name.
NodePtr unlinked(const NodePtr& copy, const NodePtr& original);
/// Unlinks the copies that `which` picks, by default all, at any depth. The document must be free of cycles.
NodePtr withCopiesUnlinked(const NodePtr& node, const Originals& originals,
                           const std::function<bool(const Node& copy)>& which = {});
Document withAllUnlinked(const Document& document);

/// Completes an edit: copies that have lost their originals are unlinked as they were `before`, and symbols that
/// have lost their copies go. Texts follow their shapes; see text_guides.h.
Document withLinksMended(const Document& before, const Document& after);
/// For a part of `whole`: the originals that were left behind become its symbols.
Document withOriginalsFrom(const Document& whole, const Document& part);

/// Layers that are clipped to the one below get its content as a mask instead.
NodeList withClippedLayersMasked(const NodeList& siblings);
/// The same for the layers in a group, at any depth.
NodePtr withClippedLayersMasked(const NodePtr& group);
/// That, and with the swatches' present colours written into the paints.
Document withLooksSpelledOut(const Document& document);

} // namespace spandrel::inline document
