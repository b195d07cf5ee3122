#pragma once

#include "core/fill/map/precision.h"
#include "core/fill/map/rings.h"
#include "core/geometry/cancellation.h"

namespace spandrel::fill::shape {

/// Whether the corner at `at` is one that flattening a curve may have made.
bool isOnCurve(Point before, Point at, Point after, const map::Precision& precision);

/// Few lines and curves within Precision::fit() of rings that come from flattening, with short numbers.
/// fitCurve() copes with noisy points and keeps joints smooth, but is too slow for a page of regions. Throws Cancelled.
Path fittedOutline(const map::Rings& rings, const map::Precision& precision, const std::atomic<bool>* cancelled);

} // namespace spandrel::fill::shape
