#pragma once

#include "core/geometry/rect.h"

#include <numbers>

namespace spandrel::edit::drawing {

/// Shift holds directions and turns to multiples of this.
inline constexpr double angleStep = std::numbers::pi / 12;

inline double angleOf(Point v) { return std::atan2(v.y, v.x); }
inline double steppedAngle(double radians, double step = angleStep) { return std::round(radians / step) * step; }

/// The point nearest to `to` that lies in a stepped direction from `from`.
inline Point onSteppedRay(Point from, Point to, double step = angleStep)
{
    Point way = direction(steppedAngle(angleOf(to - from), step));
    // Level and upright lines are to be exactly so.
    way = {std::abs(way.x) < 1e-9 ? 0 : way.x, std::abs(way.y) < 1e-9 ? 0 : way.y};
    return from + way * dot(to - from, way);
}

/// The box of a drag. `from` is its corner or its centre.
inline Rect draggedBox(Point from, Point to, bool square, bool fromCentre)
{
    Point size = to - from;
    if (square) {
        const double side = std::max(std::abs(size.x), std::abs(size.y));
        size = {std::copysign(side, size.x), std::copysign(side, size.y)};
    }
    return Rect::between(fromCentre ? from - size : from, from + size);
}

/// The nearest middle of a pixel, or else the nearest corner.
inline Point nearestPixelPlace(Point point, bool onCentres)
{
    return onCentres ? Point{std::floor(point.x) + 0.5, std::floor(point.y) + 0.5}
                     : Point{std::round(point.x), std::round(point.y)};
}

} // namespace spandrel::edit::drawing
