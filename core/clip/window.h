#pragma once

#include "core/geometry/path.h"

namespace spandrel::clip {

/// The upright rectangle with these corners: all four in order, or two opposite ones. It must have area.
std::optional<Rect> asRectangle(std::span<const Point> corners);

/// A convex polygon to clip to.
class ConvexWindow {
public:
    /// The corners may run either way.
    /// Throws std::invalid_argument if the polygon is concave, crosses itself or has no area.
    explicit ConvexWindow(std::span<const Point> corners);

    struct Side {
        Point from;
        Point to;

        /// Points into the window, and is as long as the side.
        Point normal() const { return perpendicular(to - from); }
        /// Positive inside, zero on the side's line.
        double depthOf(Point p) const { return dot(normal(), p - from); }
    };
    std::span<const Side> sides() const { return m_sides; }

private:
    std::vector<Side> m_sides;
};

} // namespace spandrel::clip
