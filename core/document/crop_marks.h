#pragma once

#include "core/geometry/path.h"

namespace spandrel::inline document {

/// Two short lines at each corner, in line with the page's edges and clear of its bleed, to be stroked.
/// `resolution` is page pixels to the inch.
Path cropMarksFor(const Rect& page, double bleed, double resolution);

} // namespace spandrel::inline document
