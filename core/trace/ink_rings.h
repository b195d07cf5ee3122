#pragma once

#include "core/geometry/path.h"
#include "core/trace/ink_map.h"

namespace spandrel::trace {

/// The outlines of the ink, in the image's pixels, with a corner wherever they pass between two pixel centres. They
/// do not cross. Those around ink have a positive signedArea() and holes a negative one, so either fill rule holds.
/// Specks and pinholes of less than `speckArea` are left out. `level` is the cover at the edge, from 0 to 1: lower
/// makes lines bolder. Watches the CancellationScope.
std::vector<Ring> ringsOf(const InkMap& ink, double speckArea = 2, double level = 0.5);

} // namespace spandrel::trace
