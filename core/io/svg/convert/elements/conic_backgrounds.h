#pragma once

#include "core/io/svg/convert/building.h"

namespace spandrel::io::svg::convert::elements {

// SVG has no conic gradient, so Figma borrows HTML's: a `foreignObject` whose empty `div` has one as its background.
// It clips that to a copy of the shape, in a group, and then writes the shape itself with no fill.

bool isConicBackground(const xml::Element& element);
/// A rectangle with that gradient.
MaybeBuilt convertConicBackground(const xml::Element& element, const Scope& scope);

/// Whether the element is such a group, and the shape after it takes over its gradient.
bool lendsConicFill(const xml::Element& element, const Scope& scope);
void borrowConicFill(Style& style, const xml::Element& shape, const Scope& scope);

} // namespace spandrel::io::svg::convert::elements
