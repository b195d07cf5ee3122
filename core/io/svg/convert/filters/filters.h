#pragma once

#include "core/io/svg/convert/scope.h"

namespace spandrel::io::svg::convert::filters {

/// `box` is the element's bounding box, and `scope` has its style.
void applyFilter(Node& node, const Rect& box, const xml::Element& element, const Scope& scope);

} // namespace spandrel::io::svg::convert::filters
