#pragma once

#include "core/color/working_space.h"
#include "core/raster/visibility/fragments.h"

#include <optional>

namespace spandrel::raster::visibility {

/// Averages, in closed form, a pixel that just two edges run nearly straight through. Nothing for any other.
std::optional<Rgba> meanByChords(const FragmentStore& store, const Stack& stack, const WorkingSpace& space);

} // namespace spandrel::raster::visibility
