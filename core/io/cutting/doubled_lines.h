#pragma once

#include "core/fill/map/precision.h"
#include "core/io/cutting/polyline.h"

#include <functional>

namespace spandrel::io::cutting {

/// Whether the art is the same at two points.
using AreAlike = std::function<bool(Point, Point)>;

/// The lines, parted at their corners, with each stretch that several share left to the first of them. Both sides of
/// a crack between like areas go. Lines that only cross or graze each other stay whole.
std::vector<Polyline> withoutDoubles(std::span<const Polyline> lines, const fill::map::Precision& precision,
                                     const AreAlike& areAlike);

} // namespace spandrel::io::cutting
