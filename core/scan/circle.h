#pragma once

#include "core/geometry/step_observer.h"
#include "core/scan/algorithm_choice.h"
#include "core/scan/fixed_point.h"

#include <vector>

namespace spandrel::scan {

/// The nearest pixel in each column of one octant, mirrored eight ways; each pixel once.
std::vector<Pixel> scanCircle(CircleAlgorithm algorithm, Pixel centre, int radius, const PixelRect& view,
                              StepObserver* observer = nullptr);

/// The ellipse that touches all four sides of the box with these two corner pixels; each pixel once.
/// It is symmetric and 8-connected for odd and even sizes alike.
std::vector<Pixel> scanEllipse(Pixel corner, Pixel opposite, const PixelRect& view, StepObserver* observer = nullptr);

} // namespace spandrel::scan
