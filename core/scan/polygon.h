#pragma once

#include "core/geometry/flatten.h"
#include "core/geometry/step_observer.h"
#include "core/scan/algorithm_choice.h"
#include "core/scan/fixed_point.h"
#include "core/scan/span.h"

namespace spandrel::scan {

// A polygon owns the pixels on its left and lowest-y edges, so two that share an edge never both set, or both miss,
// a pixel. Every algorithm here gives the same pixels, each once.

/// Appends the fill of all the polylines, each taken as closed.
void scanPolygon(PolygonAlgorithm algorithm, const Polylines& outline, FillRule rule, const PixelRect& view,
                 std::vector<Span>& out, StepObserver* observer = nullptr);

using Triangle = std::array<Point, 3>;

void scanTriangle(TriangleAlgorithm algorithm, const Triangle& corners, const PixelRect& view, std::vector<Span>& out,
                  StepObserver* observer = nullptr);

} // namespace spandrel::scan
