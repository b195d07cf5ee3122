#pragma once

#include "core/fill/map/space.h"

namespace spandrel::fill::shape {

/// Whether a paint lies over the fill and hides it.
using CoverTest = std::function<bool(const map::PaintedArea&)>;

/// The compact path of a fill of `area`, which is the regions or a part of them. It runs on under the art that covers
/// it as far as the middle of a line, so that no viewer shows a halo on this side or a fringe on the other.
/// Throws Cancelled.
Path fillOutline(const map::PlanarMap& map, map::Rings area, std::span<const map::RegionRef> regions,
                 const CoverTest& covers, const std::atomic<bool>* cancelled);

} // namespace spandrel::fill::shape
