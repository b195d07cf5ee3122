#pragma once

#include "core/geometry/flatten.h"

namespace spandrel {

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

/// The corner at `t` of a run of `steps` chords, moved outwards to keep the area.
constexpr Point areaKeepingCorner(const Cubic& curve, double t, double steps)
{
    return curve.at(t) - curve.acceleration(t) * (outwardShare / (8 * steps * steps));
}

} // namespace spandrel
