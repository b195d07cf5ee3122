#pragma once

#include "core/geometry/cubic.h"

#include <span>

namespace spandrel {

struct CubicFit {
    Cubic curve;
    /// The farthest that the polyline lies from the curve, and the corner nearest to that place.
    double error = 0;
    std::size_t worstCorner = 0;
};

/// The least-squares cubic between the ends of a polyline. It leaves and arrives in the given unit directions; a zero
/// direction leaves that handle free. It stops improving once the error is under `tolerance`.
CubicFit fitCubic(std::span<const Point> points, Point leaving, Point arriving, double tolerance);

} // namespace spandrel
