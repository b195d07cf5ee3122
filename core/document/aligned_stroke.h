#pragma once

#include "core/document/shape.h"

// A stroke inside or outside its path is one of twice the width, of which only that side shows.
namespace spandrel::inline document {

/// Only a closed path has sides, and a hairline has no width to put on one. All other strokes are centred.
bool hasAlignedStroke(const Shape& shape);

/// The pen that draws the stroke on both sides of the path.
Pen penForBothSides(const Shape& shape);
/// What an aligned stroke covers. It takes a boolean, so drawing uses a clip instead.
Path alignedStrokeArea(const Shape& shape);

/// The same look with a centred stroke, if the style itself is enough: an opaque fill hides the inner half.
std::optional<Style> centredEquivalent(const Style& style);

} // namespace spandrel::inline document
