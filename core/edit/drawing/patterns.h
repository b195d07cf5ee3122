#pragma once

#include "core/edit/restyle.h"
#include "core/edit/structure.h"

namespace spandrel::edit::drawing {

// The patterns here are on the page: their transform leads to page coordinates. Two count as the same pattern, placed
// differently, if their content has the same key.

/// The objects become a pattern's tile, and a rectangle that is filled with it takes their place. Throws Failure.
Restructured withPatternMade(const Document& document, const KeySet& keys);

std::optional<Pattern> patternOnPage(const Located& leaf, PaintRole role);
/// Each of the drawing's patterns once, as its rearmost user has it.
std::vector<Pattern> patternsIn(const Document& document);
/// A paint with that pattern, at its size and angle, whose tiles start at the owner's corner.
Paint patternFor(const Pattern& pattern, const StyleOwner& owner);
/// Changes the pattern of each leaf that has one.
Document withPatternsChanged(const Document& document, const KeySet& leaves, PaintRole role,
                             const std::function<void(Pattern&)>& change);
/// The box around what a pattern's content paints, which its tile may cut or leave room around.
Rect artBounds(const Document& document, const Pattern& pattern);

/// Puts the art of the leaf's pattern on the page beside it, as a group. All users of the pattern then hold a linked
/// copy of that group, and so follow every edit of it. Throws Failure if the leaf has no pattern.
Restructured withTileShown(const Document& document, const Located& leaf, PaintRole role);
/// The groups that withTileShown() has made.
KeySet shownTiles(const Document& document);
/// Takes them off the page again. The patterns keep their art.
Document withTilesPutAway(const Document& document);

} // namespace spandrel::edit::drawing
