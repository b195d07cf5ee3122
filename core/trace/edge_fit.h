#pragma once

#include "core/geometry/path.h"

namespace spandrel::trace {

/// How far points that were measured in an image can be trusted. Both are in pixels.
struct Accuracy {
    /// How far they stray from the true edge, and so how far the curve may stray from them.
    double tolerance = 0.18;
    /// How far from a corner the blur has rounded it.
    double rounding = 1.2;
};

/// Measures how ragged edges are, so that the curves do not follow the paper's grain.
class Raggedness {
public:
    void add(std::span<const Point> edge, const Accuracy& accuracy);
    /// Up to four times as loose.
    Accuracy allowedFor(const Accuracy& accuracy);

private:
    std::vector<double> m_wobbles;
};

/// Lines and curves through measured points. Corners are made sharp again, and what is straight becomes one line.
/// The ends of an open edge stay where they are.
Subpath fitEdge(std::span<const Point> points, bool closed, const Accuracy& accuracy);

} // namespace spandrel::trace
