#pragma once

#include "core/raster/paint/shader.h"

namespace spandrel::raster::effects {

class Step;
struct Workspace;

/// A brush whose pixels are worked out when a tile first shows them. Its coordinates are those of the filter's grid.
struct FilterResult {
    std::shared_ptr<Workspace> workspace;
    /// It is kept, and is in the drawing's blend space.
    std::shared_ptr<const Step> step;
};

std::unique_ptr<paint::Shader> makeShader(const FilterResult& result, const paint::Shading& shading);

} // namespace spandrel::raster::effects
