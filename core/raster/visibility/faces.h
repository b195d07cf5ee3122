#pragma once

#include "core/color/working_space.h"
#include "core/raster/visibility/fragments.h"

#include <optional>

namespace spandrel::raster::visibility {

/// Averages a pixel over the faces that its edges cut it into. No face is ever built: by Green's theorem each piece of
/// an edge adds a signed area to the face on its one side and takes it from the face on its other.
///
/// Nothing if the pixel has too many edges, or rounding left the crossings at odds with each other.
std::optional<Rgba> meanByFaces(const FragmentStore& store, const Stack& stack, const WorkingSpace& space);

} // namespace spandrel::raster::visibility
