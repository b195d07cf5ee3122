#pragma once

#include <span>
#include <vector>

namespace spandrel::inline geometry {

struct WidthStop {
    /// The share of the line's length that lies before it.
    double at = 0;
    /// The share of the pen's width, from 0 to 1.
    double factor = 1;
    /// The rate of `factor` over `at`. Because it is kept, a line can be cut anywhere without changing its shape.
    double slope = 0;

    bool operator==(const WidthStop&) const = default;
};

/// The width along one line: a cubic Hermite spline through stops in rising order. Empty: the full width throughout.
using WidthProfile = std::vector<WidthStop>;

double factorAt(const WidthProfile& profile, double at);

/// Gives a stop the slope with which the spline passes it smoothly, and does not overshoot its neighbours.
void smoothStop(WidthProfile& profile, std::size_t index);
WidthProfile smoothProfile(WidthProfile stops);
/// A smooth profile through few of the samples, which misses none of them by more than `tolerance`.
WidthProfile fitProfile(const WidthProfile& samples, double tolerance);

/// The profile of the part of a line between two shares of it, backwards if `from` is the larger.
WidthProfile partOf(const WidthProfile& profile, double from, double to);

struct ProfiledLength {
    WidthProfile profile;
    double length = 0;
};
/// The profile of lines that are laid end to end. One that has no profile eases into its neighbours.
WidthProfile joinedProfile(std::span<const ProfiledLength> parts);

} // namespace spandrel::inline geometry
