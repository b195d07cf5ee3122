#pragma once

#include "core/edit/structure.h"

namespace spandrel::edit::drawing {

// Each throws Failure if the objects are not what it needs.

/// One text and one shape. On a closed shape it is centred at the top, or at the bottom if it lay nearer to that.
Restructured withTextOnPath(const Document& document, const KeySet& keys);
/// One text and some shapes, which it fills in the order of reading. It comes in front of those that are its siblings.
Restructured withTextInShapes(const Document& document, const KeySet& keys);
/// The texts leave their paths, shapes and boxes.
Document withTextsReleased(const Document& document, const KeySet& keys);
/// The shapes that the texts follow are what it has made. A guide that has none gets one, without paint.
Restructured withGuidesAsShapes(const Document& document, const KeySet& keys);

} // namespace spandrel::edit::drawing
