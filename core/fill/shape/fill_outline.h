#pragma once

#include "core/fill/shape/region.h"

namespace spandrel::fill::shape {

/// The farthest that a fill runs on past its region, away from corners.
double farthestRunOn(const Fineness& fineness);

/// The part of a fill's outline that is too far from its edge to have run on under a wall.
overlay::Polygons deepInside(const overlay::Polygons& outline, const Fineness& fineness);

/// The compact path, on the page, of a fill of the region that stands at `level`. It runs on under the opaque art
/// above it as far as the middle of a line, so that no viewer shows a halo on this side or a fringe on the other.
Path fillOutline(const Region& region, const Address& level, const std::atomic<bool>* cancelled);

} // namespace spandrel::fill::shape
