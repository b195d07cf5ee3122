#pragma once

#include "core/edit/structure.h"

namespace spandrel::edit {

/// Puts a linked copy of each object just above it, moved by `onPage`. Throws Failure for a layer.
Restructured withLinkedCopies(const Document& document, const KeySet& keys, const Transform& onPage = {});

/// Makes a linked copy for each of the transforms of the page, which follows the original's moves too. Several objects
/// are grouped first. The original is among what is made. Throws Failure for a layer, or past a limit.
Restructured withRepeated(const Document& document, const KeySet& keys, std::span<const Transform> onPage);

// These give the transforms for withRepeated(). The original counts as the first of all.

/// Unless `turns`, the copies stay upright and only the middle of `box` goes round.
std::vector<Transform> ringPlacements(int count, Point centre, const Rect& box, bool turns);
std::vector<Transform> gridPlacements(int columns, int rows, Point step);
/// Across the upright line through `centre`, the level one, or both.
std::vector<Transform> mirrorPlacements(Point centre, bool leftToRight, bool topToBottom);
/// What a ring of the objects most likely goes round: the middle of a larger object under them, or of the page.
Point likelyCentre(const Document& document, const KeySet& keys);

/// The copies among the nodes, or inside them, become objects of their own.
Document withUnlinked(const Document& document, const KeySet& keys);

/// What is made are the originals of the copies among the nodes. One that is a symbol, and so on no layer, takes the
/// place of its copy, and all else looks as it did.
Restructured withOriginalsShown(const Document& document, const KeySet& keys);

/// Changes each of the nodes, and the originals of the copies among them or inside them, once. Throws Failure if such
/// an original is locked.
Document rewrittenWithOriginals(const Document& document, const KeySet& keys,
                                const std::function<NodePtr(const Located&)>& change);

} // namespace spandrel::edit
