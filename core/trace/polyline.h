#pragma once

#include "core/geometry/path.h"

namespace spandrel::trace {

double lengthOf(std::span<const Point> points);

/// Evenly spaced, no more than `step` apart. The ends of an open one are kept.
Ring resampled(std::span<const Point> points, bool closed, double step);

/// Evens out noise without shrinking bends. The ends of an open one are kept.
void smooth(Ring& points, bool closed, int rounds);

/// Evens out longer and longer stretches of an open one, wherever that moves them by less than `noise`.
void smoothGentleBends(Ring& points, double noise);

/// Few of the points, the first and the last among them, between which the others lie within about `sag` of the chord.
Ring thinnedOut(std::span<const Point> points, double sag);

struct Ray {
    Point origin;
    /// Of unit length, or zero.
    Point heading;

    double distanceTo(Point p) const { return std::abs(cross(heading, p - origin)); }
    Point footOf(Point p) const { return origin + heading * dot(p - origin, heading); }
};

/// The least-squares line, from the mean of the points. It heads from the first towards the last.
Ray lineThrough(std::span<const Point> points);

/// Moves the points of each straight stretch onto its line, if they lie within `tolerance` of it.
void straighten(std::span<Point> points, double tolerance);

inline double angleBetween(Point a, Point b) { return std::atan2(std::abs(cross(a, b)), dot(a, b)); }

} // namespace spandrel::trace
