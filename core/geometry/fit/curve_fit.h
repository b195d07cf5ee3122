#pragma once

#include "core/geometry/path.h"

namespace spandrel::inline geometry::fit {

struct Fitting {
    /// The farthest that the curve may stray from the polyline.
    double tolerance = 0.1;
    /// A turn sharper than this, in radians, stays a corner. Wobbles within the tolerance make no corners.
    double cornerAngle = 0.6;
    /// For each cubic. Fewer are quicker, and enough if the polyline is smooth and has no long edges in its bends.
    int leastSamples = 48;
};

/// Few cubics along a polyline, by least squares. Ends and corners stay in place, straight runs become lines, and all
/// other joints are smooth.
Subpath fitCurve(std::span<const Point> points, bool closed, const Fitting& fitting = {});

/// The same outline in fewer segments. A subpath that cannot be made shorter stays as it is.
Path simplified(const Path& path, const Fitting& fitting);

} // namespace spandrel::inline geometry::fit
