#pragma once

#include "core/raster/effects/step.h"
#include "core/raster/filter_geometry.h"

namespace spandrel::raster::effects {

/// What a graph reads, in device pixels and with their own filters applied.
struct GraphInputs {
    const DisplayItems& source;
    const DisplayItems& backdrop;
    std::span<const DisplayItems> images;
};

/// The step that gives the graph's result in the drawing's blend space, as far as the device pixels of `view` need it.
StepPtr plannedSteps(Workspace& workspace, const FilterGrid& grid, const GraphInputs& inputs, const Rect& view);

} // namespace spandrel::raster::effects
