#pragma once

#include "core/color/gradient.h"
#include "core/color/rgba.h"

#include <span>

namespace spandrel::raster {

/// The colours between two stops, without alpha multiplied in.
struct Ramp {
    Rgba start;
    Rgba slope;
    float from;
    float to;
};

/// A common gradient, in coordinates where it runs over a length of 1 and floats are enough.
struct UnitGradient {
    /// They join up, and reach past both 0 and 1.
    std::span<const Ramp> ramps;
    Spread spread = Spread::Pad;
    /// From one pixel of a row to the next.
    float stepX = 0;
    float stepY = 0;
    /// A linear one's parameter is x. A radial one's circle starts at the origin, and grows by 1 as it moves by the
    /// axis.
    bool isRadial = false;
    float axisX = 0;
    float axisY = 0;
    float startRadius = 0;
    /// The axis squared, less 1. It is negative.
    float cone = 0;
};

} // namespace spandrel::raster
