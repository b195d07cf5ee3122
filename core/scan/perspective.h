#pragma once

#include "core/geometry/step_observer.h"

#include <vector>

namespace spandrel::scan {

/// Under perspective a value c does not change evenly across the picture, but c/w and 1/w do.
struct PerspectiveTerms {
    double cOverW = 0;
    double oneOverW = 1;

    static constexpr PerspectiveTerms of(double c, double w) { return {c / w, 1 / w}; }
};

/// The value at each pixel of a run, from index `first` up to, but not including, `end`.
/// `origin` holds the terms at index 0 and `perPixel` their change from each pixel to the next.
std::vector<double> interpolatePerspective(PerspectiveTerms origin, PerspectiveTerms perPixel, int first, int end,
                                           StepObserver* observer = nullptr);

} // namespace spandrel::scan
