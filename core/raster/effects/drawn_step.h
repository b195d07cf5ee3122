#pragma once

#include "core/raster/effects/step.h"

namespace spandrel::raster::effects {

/// Display items as a filter's input.
struct DrawnInput {
    /// In device pixels. Their filters are applied already.
    DisplayItems items;
    Transform deviceToGrid;
    BlendSpace space = BlendSpace::Srgb;
    bool alphaOnly = false;
    /// As FilterGraph::softensSource.
    bool softened = false;
};

/// Renders the items at whatever level is asked for. At a coarse one, each pixel is the exact mean of what it covers.
StepPtr drawnStep(const StepSite& site, DrawnInput input);

} // namespace spandrel::raster::effects
