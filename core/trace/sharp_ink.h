#pragma once

#include "core/trace/edge_fit.h"
#include "core/trace/ink_map.h"

namespace spandrel::trace {

/// Ink with the scanner's blur taken out, so that thin lines and narrow gaps come back. The edge is at half cover.
struct SharpInk {
    InkMap ink;
    Accuracy accuracy;
};

/// `threshold` is the cover that becomes the edge, from 0 to 1. `smoothing` multiplies the tolerance. Throws PastLimit.
SharpInk sharpened(const InkMap& ink, double threshold = 0.5, double smoothing = 1);

/// From how much of the full contrast an edge typically gains from one pixel to the next.
Accuracy accuracyOf(double steepness, double smoothing);

} // namespace spandrel::trace
