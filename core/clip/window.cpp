#include "core/clip/window.h"

#include "core/geometry/overlay/overlay.h"

#include <stdexcept>

namespace spandrel::clip {

std::optional<Rect> asRectangle(std::span<const Point> corners)
{
    const Rect box = boundsOf(corners);
    if (!std::ranges::all_of(corners, isFinite) || !(box.width() > 0 && box.height() > 0))
        return std::nullopt;
    const auto isCorner = [&](Point corner) { return std::ranges::find(corners, corner) != corners.end(); };
    if (corners.size() == 2 || (std::ranges::all_of(box.corners(), isCorner) && isConvex(corners)))
        return box;
    return std::nullopt;
}

ConvexWindow::ConvexWindow(std::span<const Point> corners)
{
    Ring ring(corners.begin(), corners.end());
    if (!isConvex(ring))
        throw std::invalid_argument(
            "This clipper needs a convex window, but this one is concave, crosses itself or has no area");
    if (signedArea(ring) < 0)
        std::ranges::reverse(ring);
    for (std::size_t i = 0; i < ring.size(); ++i)
        if (const Side side{ring[i], ring[(i + 1) % ring.size()]}; side.from != side.to)
            m_sides.push_back(side);
}

} // namespace spandrel::clip
