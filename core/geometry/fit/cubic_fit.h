#pragma once

#include "core/geometry/cubic.h"

#include <optional>
#include <span>

namespace spandrel::inline geometry::fit {

/// The least-squares cubic between the ends of a polyline. It leaves and arrives in the given unit directions; a zero
/// direction leaves that handle free. Nothing if it strays farther than `tolerance`.
std::optional<Cubic> fitCubic(std::span<const Point> points, Point leaving, Point arriving, double tolerance);

} // namespace spandrel::inline geometry::fit
