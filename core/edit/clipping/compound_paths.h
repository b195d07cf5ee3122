#pragma once

#include "core/edit/structure.h"

// Both throw Failure, saying why, if they would change nothing.

namespace spandrel::edit::clipping {

/// Each separate part of a shape becomes an object, and a filled part keeps its holes. If there is only one such
/// part, its holes become objects instead.
Restructured withBrokenApart(const Document& document, const KeySet& keys);

/// One path takes the place, the style and the id of the lowest shape, and holds the subpaths of all. Open ends that
/// touch become one node.
Restructured withJoined(const Document& document, const KeySet& keys);

} // namespace spandrel::edit::clipping
