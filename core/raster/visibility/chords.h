#pragma once

#include "core/color/working_space.h"
#include "core/raster/visibility/fragments.h"

#include <optional>

namespace spandrel {

/// Averages a pixel whose edges all run nearly straight through it, as most do. Two edges have a closed form; more
/// cut the pixel into convex pieces. Nothing if the pixel holds a corner, a group or too many edges.
std::optional<Rgba> meanByChords(const FragmentStore& store, const Stack& stack, const WorkingSpace& space);

} // namespace spandrel
