#include "core/scan/polygon_fillers.h"

namespace spandrel::scan {
namespace {

/// Follows the outline downwards from a local minimum of y, one way round. It is the edge that it stands on.
class OutlineWalker : public ScanEdge {
public:
    OutlineWalker(std::span<const Point> ring, std::size_t corner, bool forwards)
        : m_ring(ring), m_corner(corner), m_forwards(forwards)
    {
        endRow = std::numeric_limits<int>::min();
    }

    /// Moves on to the next row, or to any row at first. False once the outline has turned upwards.
    bool moveTo(int y, const PixelRect& view)
    {
        if (y < endRow) {
            advance();
            return true;
        }
        while (y >= endRow) {
            const ScanPoint from = ScanPoint::from(m_ring[m_corner]);
            m_corner = (m_corner + (m_forwards ? 1 : m_ring.size() - 1)) % m_ring.size();
            const ScanPoint to = ScanPoint::from(m_ring[m_corner]);
            if (to.y < from.y)
                return false;
            ScanEdge::operator=(m_forwards ? ScanEdge(from, to, view) : ScanEdge(to, from, view));
        }
        startAt(y);
        return true;
    }

private:
    std::span<const Point> m_ring;
    std::size_t m_corner;
    bool m_forwards;
};

struct CriticalPoint {
    int firstRow;
    std::span<const Point> ring;
    std::size_t corner;
};

/// The corners where the outline stops rising and starts to fall; of a level top, the last corner.
std::vector<CriticalPoint> criticalPoints(const PolygonJob& job)
{
    std::vector<CriticalPoint> found;
    for (std::size_t index = 0; index < job.outline.size(); ++index) {
        const std::span<const Point> ring = job.outline[index];
        const auto fall = [&](std::size_t corner) {
            return ScanPoint::from(ring[(corner + 1) % ring.size()]).y - ScanPoint::from(ring[corner]).y;
        };
        std::int64_t previous = 0;
        for (std::size_t corner = ring.size(); corner > 0 && previous == 0; --corner)
            previous = fall(corner - 1);
        for (std::size_t corner = 0; corner < ring.size(); ++corner) {
            const std::int64_t next = fall(corner);
            if (previous < 0 && next > 0)
                found.push_back(
                    {std::max(pixelAtOrAfter(ScanPoint::from(ring[corner]).y), job.view.top), ring, corner});
            if (next != 0)
                previous = next;
        }
    }
    std::ranges::sort(found, {}, &CriticalPoint::firstRow);
    return found;
}

Step criticalPointsStep(const char* description, std::span<const CriticalPoint> points)
{
    Step step{description};
    StepTable table{{"x", "y"}};
    for (const CriticalPoint& point : points.first(std::min(points.size(), StepTable::mostRows))) {
        const Point at = point.ring[point.corner];
        table.rows.push_back({at.x, at.y});
        step.shapes.push_back({StepShape::Role::Focus, {at}});
    }
    step.state.emplace_back("critical_points", table);
    return step;
}

} // namespace

void fillByCriticalPoints(const PolygonJob& job)
{
    const std::vector<CriticalPoint> points = criticalPoints(job);
    observe(job.observer, [&] {
        return criticalPointsStep(QT_TRANSLATE_NOOP("Steps", "Find the local minima of y and sort them"), points);
    });

    std::vector<OutlineWalker> walkers;
    auto next = points.begin();
    for (int y = job.view.top; next != points.end() || !walkers.empty(); ++y) {
        if (walkers.empty())
            y = next->firstRow;
        if (y >= job.view.bottom)
            break;
        for (; next != points.end() && next->firstRow == y; ++next) {
            walkers.emplace_back(next->ring, next->corner, true);
            walkers.emplace_back(next->ring, next->corner, false);
            observe(job.observer, [&] {
                return criticalPointsStep(QT_TRANSLATE_NOOP("Steps", "Start to walk both ways from a minimum"),
                                          {next, 1});
            });
        }
        auto kept = walkers.begin();
        for (OutlineWalker& walker : walkers)
            if (walker.moveTo(y, job.view))
                *kept++ = walker;
        walkers.erase(kept, walkers.end());
        if (!walkers.empty())
            job.fillBetween(y, walkers, "walked_edges");
    }
}

} // namespace spandrel::scan
