#pragma once

#include "core/geometry/flatten.h"

namespace spandrel::inline geometry {

struct StepObserver;

// A ring's last corner joins its first. For parity and winding a polygon owns its left and lowest-y edges,
// as it does when it is filled.

/// Even-odd: whether a ray from `p` crosses the outline an odd number of times.
bool insideByParity(std::span<const Point> ring, Point p, StepObserver* observer = nullptr);

/// How often the outline goes round `p`; clockwise on the page counts as positive.
int windingNumber(std::span<const Point> ring, Point p, StepObserver* observer = nullptr);

/// Whether `p` lies on the same side of every edge, border included. The ring is convex and runs either way.
bool insideConvex(std::span<const Point> ring, Point p, StepObserver* observer = nullptr);

/// Whether `p` lies in the fill of all the polylines, each taken as closed.
bool insideFill(const Polylines& outline, FillRule rule, Point p);

/// Whether the ring has area, turns one way only and goes round once. Repeated and collinear corners are allowed.
bool isConvex(std::span<const Point> ring);

/// Positive if the ring runs clockwise on the page.
double signedArea(std::span<const Point> ring);

} // namespace spandrel::inline geometry
