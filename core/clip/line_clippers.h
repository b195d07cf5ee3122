#pragma once

#include "core/clip/window.h"
#include "core/geometry/step_observer.h"

namespace spandrel::clip {

struct LineSegment {
    Point from;
    Point to;

    bool operator==(const LineSegment&) const = default;
};

// A window includes its border, and must have area. A clipped line keeps its direction, and an end inside the window
// comes back exactly. A line that touches the window at a single point gives nothing.

/// The points inside the window, in their order.
std::vector<Point> clipPoints(std::span<const Point> points, const Rect& window, StepObserver* observer = nullptr);

/// Moves an outside end onto one side after another, guided by outcodes.
std::optional<LineSegment> clipCohenSutherland(const LineSegment& line, const Rect& window,
                                               StepObserver* observer = nullptr);

/// Classes the window's corners against the line, and looks up the two sides that it crosses in a table.
std::optional<LineSegment> clipSkala(const LineSegment& line, const Rect& window, StepObserver* observer = nullptr);

/// Narrows the parameters at which the line enters and leaves, and works out the ends only once.
std::optional<LineSegment> clipLiangBarsky(const LineSegment& line, const Rect& window,
                                           StepObserver* observer = nullptr);

/// The parametric method for any convex window.
std::optional<LineSegment> clipCyrusBeck(const LineSegment& line, const ConvexWindow& window,
                                         StepObserver* observer = nullptr);

} // namespace spandrel::clip
