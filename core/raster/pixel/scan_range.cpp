#include "core/raster/pixel/scan_range.h"

#include "core/scan/fixed_point.h"

namespace spandrel {
namespace {

constexpr Rect scanRange = everyPixel.grown(-1000).toRect();

} // namespace

bool isInScanRange(Point p) { return scanRange.contains(p); }

std::optional<std::pair<Point, Point>> partInScanRange(Point from, Point to)
{
    return std::pair(FixedPoint::from(from).toPoint(), FixedPoint::from(to).toPoint());
}

void keepInScanRange(Polylines& outline)
{
    for (Point& p : outline.points)
        p = FixedPoint::from(p).toPoint();
}

} // namespace spandrel
