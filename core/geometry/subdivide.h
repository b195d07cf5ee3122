#pragma once

#include "core/geometry/flatten.h"

namespace spandrel::inline geometry {

/// Halving a curve quarters its distance from the chord, so this many halvings tame any coordinates that still
/// have a fraction in a double.
inline constexpr int deepestSubdivision = 26;

/// Longer runs are halved first, which lets the halves out of view drop out and fits the steps to the curvature.
inline constexpr int longestRun = 48;

/// The share of a chord's distance from the curve by which area-keeping corners move outwards. 2/3 would keep the
/// area exactly and 1/2 would make the worst error least.
inline constexpr double outwardShare = 0.62;

/// The distance from curve to chord that `flattening` allows, before any corner moves outwards.
constexpr double allowedSag(const Flattening& flattening)
{
    return flattening.keepArea ? flattening.tolerance / outwardShare : flattening.tolerance;
}

/// A curve as a polynomial in t, which is the cheapest form to evaluate many times.
struct PowerCurve {
    Point cubed;
    Point squared;
    Point linear;
    Point constant;

    constexpr explicit PowerCurve(const Cubic& c)
        : cubed(c.p3 - c.p0 + 3 * (c.p1 - c.p2)), squared(3 * (c.p0 - 2 * c.p1 + c.p2)), linear(3 * (c.p1 - c.p0)),
          constant(c.p0)
    {
    }

    constexpr Point at(double t) const { return ((cubed * t + squared) * t + linear) * t + constant; }
    constexpr Point velocity(double t) const { return (cubed * (3 * t) + squared * 2) * t + linear; }

    /// Where the corners of chords lie that each span `step` of t. To keep the area they move against the acceleration.
    constexpr PowerCurve corners(double step, const Flattening& flattening) const
    {
        const double outwards = flattening.keepArea ? outwardShare * step * step / 8 : 0;
        PowerCurve moved = *this;
        moved.linear = linear - cubed * (6 * outwards);
        moved.constant = constant - squared * (2 * outwards);
        return moved;
    }
};

} // namespace spandrel::inline geometry
