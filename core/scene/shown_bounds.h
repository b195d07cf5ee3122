#pragma once

#include "core/raster/display_list.h"
#include "core/scene/item.h"

namespace spandrel::inline scene {

/// The tight box of what the items paint within their clips and masks. Curves count to within `tolerance`.
Rect shownBounds(const raster::DisplayItems& items, double tolerance);

/// `box`, which is around the item after `fromOwn`, without the sides on which its clips and masks let nothing show.
/// Empty if nothing shows at all.
Rect narrowedByMattes(const Rect& box, const Item& item, const Transform& fromOwn);

} // namespace spandrel::inline scene
