#include "core/raster/pixel/scan_range.h"

#include "core/clip/polygon_clippers.h"
#include "core/scan/fixed_point.h"

namespace spandrel::raster::pixel {
namespace {

constexpr Rect scanRange = scan::everyPixel.grown(-1000).toRect();

} // namespace

bool isInScanRange(Point p) { return scanRange.contains(p); }

std::optional<clip::LineSegment> partInScanRange(const clip::LineSegment& line)
{
    return clip::clipCohenSutherland(line, scanRange);
}

void keepInScanRange(Polylines& outline)
{
    if (std::ranges::all_of(outline.points, isInScanRange))
        return;
    const clip::ConvexWindow window(scanRange.corners());
    Polylines kept;
    for (std::size_t i = 0; i < outline.size(); ++i) {
        const Ring ring = clip::clipSutherlandHodgman(outline[i], window);
        kept.points.insert(kept.points.end(), ring.begin(), ring.end());
        kept.finish(true);
    }
    outline = std::move(kept);
}

} // namespace spandrel::raster::pixel
