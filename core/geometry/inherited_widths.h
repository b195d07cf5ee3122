#pragma once

#include "core/geometry/stroke.h"

namespace spandrel::inline geometry {

/// The pen that draws `parts`, which were cut from `path`, just as wide everywhere as `pen` drew them there.
Pen penForParts(const Path& path, const Pen& pen, const Path& parts);

} // namespace spandrel::inline geometry
