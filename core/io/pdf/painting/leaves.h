#pragma once

#include "core/io/pdf/painting/scope.h"

namespace spandrel::io::pdf::painting {

// The scope leads from the leaf's own coordinates.

void drawLeaf(const Item& leaf, const Scope& scope);
/// For an image that is drawn only once.
void drawPicture(const Image& picture, const Scope& scope);

/// Whether a box in a stream reaches so far that viewers' fixed-point numbers overflow.
bool isOutOfReach(const Rect& box);

} // namespace spandrel::io::pdf::painting
