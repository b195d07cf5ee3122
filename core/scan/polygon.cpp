#include "core/scan/polygon_fillers.h"

namespace spandrel::scan {

std::vector<ScanEdge> PolygonJob::edges() const
{
    std::vector<ScanEdge> found;
    for (std::size_t ring = 0; ring < outline.size(); ++ring) {
        ScanPoint from = ScanPoint::from(outline[ring].back());
        for (const Point corner : outline[ring]) {
            const ScanPoint to = ScanPoint::from(corner);
            if (const ScanEdge edge(from, to, view); edge.hasRows())
                found.push_back(edge);
            from = to;
        }
    }
    return found;
}

void PolygonJob::addSpan(int y, std::int64_t left, std::int64_t right) const
{
    left = std::max<std::int64_t>(left, view.left);
    right = std::min<std::int64_t>(right, view.right);
    if (left < right)
        out.push_back({y, static_cast<int>(left), static_cast<int>(right)});
}

std::vector<Pixel> PolygonJob::pixelsSince(std::size_t span) const
{
    return pixelsOf({out.begin() + static_cast<std::ptrdiff_t>(span), out.end()});
}

void scanPolygon(PolygonAlgorithm algorithm, const Polylines& outline, FillRule rule, const PixelRect& view,
                 std::vector<Span>& out, StepObserver* observer)
{
    const PolygonJob job{outline, rule, view, out, observer};
    switch (algorithm) {
    case PolygonAlgorithm::Intersections: fillByIntersections(job); break;
    case PolygonAlgorithm::EdgeTable: fillByEdgeTable(job); break;
    case PolygonAlgorithm::CriticalPoints: fillByCriticalPoints(job); break;
    }
}

} // namespace spandrel::scan
