#pragma once

#include "core/geometry/cubic.h"

#include <optional>

namespace spandrel::inline geometry::overlay {

/// Newton's method for the parameters at which two curves cross, from a guess near them.
/// Nothing if the curves only graze there, or cross beyond their ends.
inline std::optional<std::pair<double, double>> refineCrossing(const Cubic& first, double t, const Cubic& second,
                                                               double u)
{
    for (int round = 0; round < 8; ++round) {
        const Point gap = second.at(u) - first.at(t);
        const Point v = first.velocity(t);
        const Point w = second.velocity(u);
        const double turn = cross(v, w);
        if (!(std::abs(turn) > 1e-4 * length(v) * length(w)))
            break;
        const double dt = cross(gap, w) / turn;
        const double du = cross(gap, v) / turn;
        t += dt;
        u += du;
        if (std::abs(dt) + std::abs(du) < 1e-9)
            return t >= 0 && t <= 1 && u >= 0 && u <= 1 ? std::optional(std::pair(t, u)) : std::nullopt;
    }
    return std::nullopt;
}

} // namespace spandrel::inline geometry::overlay
