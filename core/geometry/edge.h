#pragma once

#include "core/geometry/point.h"

#include <algorithm>

namespace spandrel::inline geometry {

/// How far along the line from `from` to `to` the foot of `p` lies: 0 at the first and 1 at the second.
inline double shareAlong(Point from, Point to, Point p)
{
    const double squared = dot(to - from, to - from);
    return squared > 0 ? dot(p - from, to - from) / squared : 0;
}

inline Point nearestOnEdge(Point from, Point to, Point p)
{
    return lerp(from, to, std::clamp(shareAlong(from, to, p), 0.0, 1.0));
}

inline double distanceToEdge(Point from, Point to, Point p) { return distance(p, nearestOnEdge(from, to, p)); }

} // namespace spandrel::inline geometry
