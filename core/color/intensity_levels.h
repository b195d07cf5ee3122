#pragma once

#include "core/color/gamma.h"
#include "core/geometry/step_observer.h"

#include <vector>

namespace spandrel::inline color {

/// The darkest intensity that a common display shows, as a share of its brightest.
inline constexpr double usualMinimumIntensity = 0.01;

/// The factor from each of `count` levels to the next: (1 / minimum)^(1 / (count − 1)).
double intensityRatio(double minimum, int count);

/// `count` intensities from `minimum` to 1 at a constant ratio, which the eye sees as even steps.
/// `minimum` lies above 0 and at most at 1, and `count` is 2 or more.
std::vector<double> intensityLevels(double minimum, int count, StepObserver* observer = nullptr);

/// The table from a level to the pixel value, 0 to 255, that shows its intensity through `gamma`.
/// Neighbouring levels may share a value when there are many.
std::vector<std::uint8_t> pixelValueTable(const std::vector<double>& intensities, Gamma gamma,
                                          StepObserver* observer = nullptr);

} // namespace spandrel::inline color
