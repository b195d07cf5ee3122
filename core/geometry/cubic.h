#pragma once

#include "core/geometry/rect.h"

#include <utility>

namespace spandrel::inline geometry {

/// A cubic Bézier curve, with t from 0 to 1.
struct Cubic {
    Point p0;
    Point p1;
    Point p2;
    Point p3;

    /// A straight line, run at constant speed.
    static constexpr Cubic line(Point from, Point to)
    {
        return {from, lerp(from, to, 1.0 / 3), lerp(from, to, 2.0 / 3), to};
    }

    constexpr Point at(double t) const
    {
        const double s = 1 - t;
        return p0 * (s * s * s) + p1 * (3 * s * s * t) + p2 * (3 * s * t * t) + p3 * (t * t * t);
    }
    constexpr Point velocity(double t) const
    {
        const double s = 1 - t;
        return (p1 - p0) * (3 * s * s) + (p2 - p1) * (6 * s * t) + (p3 - p2) * (3 * t * t);
    }
    constexpr Point acceleration(double t) const { return lerp(p0 - 2 * p1 + p2, p1 - 2 * p2 + p3, t) * 6; }
    /// Unit directions of travel, also where a handle lies on its anchor. Zero if the curve is one point.
    Point startDirection() const;
    Point endDirection() const;

    constexpr Cubic reversed() const { return {p3, p2, p1, p0}; }
    std::pair<Cubic, Cubic> split(double t) const;
    /// The part from one parameter to another; it runs backwards if `from` is the larger.
    Cubic part(double from, double to) const;

    Rect bounds() const;
    constexpr Rect controlBounds() const { return Rect::between(p0, p3).united(Rect::between(p1, p2)); }
    /// The parameter of the point nearest to `p`.
    double nearest(Point p) const;
    double arcLength() const;

    bool operator==(const Cubic&) const = default;
};

} // namespace spandrel::inline geometry
