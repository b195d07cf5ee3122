#pragma once

#include "core/color/working_space.h"
#include "core/fill/map/painted_area.h"
#include "core/raster/display_list.h"

namespace spandrel::fill::map {

/// Before the drawing's opacity. `identity` becomes the texture if the paint varies.
VisibleColor colorOf(const raster::Drawing& drawing, std::uint64_t identity);
/// Whether nothing shows through the drawing anywhere.
bool isOpaque(const raster::Drawing& drawing);

/// What the paints come to together.
VisibleColor colorOf(Stack stack, const WorkingSpace& space);

/// Whether no channel differs by more than `tolerance`, anywhere in either.
bool matches(const VisibleColor& a, const VisibleColor& b, int tolerance);

} // namespace spandrel::fill::map
