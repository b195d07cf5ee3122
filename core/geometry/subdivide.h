#pragma once

#include "core/geometry/flatten.h"

namespace spandrel::inline geometry {

/// Halving a curve quarters its distance from the chord, so this many halvings tame any coordinates that still
/// have a fraction in a double.
inline constexpr int deepestSubdivision = 26;

/// A wide pen keeps much of a curve in view, so a stroke needs a lower ceiling.
inline constexpr int deepestInStrokes = 14;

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

/// Offers the curve to `take(part, depth)`, and in its turn each half of a part for which that returns false.
template <typename Take> void subdivide(const Cubic& curve, const Take& take, int depth = 0)
{
    if (take(curve, depth))
        return;
    const auto [first, second] = curve.split(0.5);
    subdivide(first, take, depth + 1);
    subdivide(second, take, depth + 1);
}

/// A part of a curve that equal steps of t follow closely enough.
struct Run {
    const Cubic& curve;
    /// None if it is out of view.
    int steps = 0;
    /// Its share of the whole curve's t.
    double span = 1;
};

/// Visits the runs of a curve in order. An empty view holds everything.
template <typename Visit>
void forEachRun(const Cubic& curve, double sag, const Rect& view, int deepest, const Visit& visit)
{
    subdivide(curve, [&](const Cubic& part, int depth) {
        int steps = 0;
        if (view.contains(part.p0) || view.isEmpty() || view.intersects(part.controlBounds())) {
            const double needed = chordCount(part, sag);
            // With no view to prune the halves, only a low ceiling keeps absurd curves affordable.
            if (needed > longestRun && needed < 1e12 && depth < (view.isEmpty() ? 8 : deepest))
                return false;
            steps = needed > 1 ? static_cast<int>(std::min<double>(needed, longestRun)) : 1;
        }
        visit(Run{part, steps, 1.0 / (1 << depth)});
        return true;
    });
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
