#pragma once

#include "core/raster/renderer.h"

namespace spandrel::raster::effects {

/// The items with each filter replaced by rectangles that are painted with its results, which are right inside `view`.
/// A source that a filter leaves untouched stays geometry. Nothing if no item has a filter.
std::optional<DisplayList> withFiltersApplied(const DisplayItems& items, const Rect& view,
                                              const RenderSettings& settings, const Execution& execution);

} // namespace spandrel::raster::effects
