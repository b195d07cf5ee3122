#pragma once

#include "core/geometry/stroke.h"

namespace spandrel::inline geometry {

/// Appends the outline of a solid stroke of one width, in the path's own coordinates.
void outlineEvenly(const Path& path, const Pen& pen, const Flattening& flattening, Polylines& out);

} // namespace spandrel::inline geometry
