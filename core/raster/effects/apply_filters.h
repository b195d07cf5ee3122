#pragma once

#include "core/raster/renderer.h"

namespace spandrel::raster::effects {

/// The items with each blur and shadow rendered, as far as `view` needs it, and put in its place as an image.
/// What casts a shadow stays geometry. Nothing if no item has a filter.
std::optional<DisplayList> withFiltersApplied(const DisplayItems& items, const Rect& view,
                                              const RenderSettings& settings, const Execution& execution);

} // namespace spandrel::raster::effects
