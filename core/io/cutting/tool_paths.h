#pragma once

#include "core/fill/map/precision.h"
#include "core/io/cutting/polyline.h"

namespace spandrel::io::cutting {

/// The pieces joined into long paths of lines and curves, in the order to cut them: what lies inside a closed path
/// comes before it, since that part of the material is loose afterwards.
std::vector<Subpath> toolPaths(std::span<const Polyline> pieces, const fill::map::Precision& precision);

} // namespace spandrel::io::cutting
