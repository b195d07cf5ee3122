#pragma once

#include "core/color/gradient.h"
#include "core/color/rgba.h"

namespace spandrel::io::pdf::shading {

struct RampStop {
    double position = 0;
    /// Alpha is not multiplied in.
    Rgba color = {};
};

/// A gradient's colours with its spread written out, since PDF can only pad.
struct Ramp {
    /// The positions that are needed. The gradient's own start is 0 and its end is 1.
    double from = 0;
    double to = 1;
    /// They reach at least that far, and their positions never fall.
    std::vector<RampStop> stops;
};

/// As much as covers `box`, which is in the gradient's own coordinates. The gradient has stops, and a length.
Ramp rampOver(const Gradient& gradient, const Rect& box);

/// The ramp from 0 to 1, whatever the spread.
Ramp onePeriodOf(const Gradient& gradient);

} // namespace spandrel::io::pdf::shading
