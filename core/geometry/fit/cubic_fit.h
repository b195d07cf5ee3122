#pragma once

#include "core/geometry/cubic.h"

#include <optional>
#include <span>

namespace spandrel::inline geometry::fit {

/// The least-squares cubic between the ends of a polyline. It leaves and arrives in the given unit directions; a zero
/// direction leaves that handle free. Nothing if it strays farther than `tolerance`. Long edges are divided,
/// so that there are at least `leastSamples` points to follow.
std::optional<Cubic> fitCubic(std::span<const Point> points, Point leaving, Point arriving, double tolerance,
                              int leastSamples = 48);

} // namespace spandrel::inline geometry::fit
