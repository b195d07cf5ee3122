#include "core/io/cutting/tool_paths.h"

#include "core/geometry/cancellation.h"
#include "core/geometry/fit/curve_fit.h"
#include "core/geometry/inside.h"
#include "core/io/cutting/point_buckets.h"

#include <optional>

namespace spandrel::io::cutting {
namespace {

struct Trail {
    std::vector<Point> points;
    bool closed = false;
    Rect box = {};
    double area = 0;
    /// How many closed trails lie round it.
    int depth = 0;
};

/// Joins pieces end to end. Piece i starts at end 2i and stops at end 2i + 1.
class Joiner {
public:
    Joiner(std::span<const Polyline> pieces, double reach)
        : m_pieces(pieces), m_partners(2 * pieces.size()), m_taken(pieces.size())
    {
        // The nearest ends go first, and of those that meet exactly the ones that run straight on.
        std::vector<std::tuple<double, std::size_t, std::size_t>> joints;
        PointBuckets ends(reach);
        for (std::size_t end = 0; end < m_partners.size(); ++end) {
            ends.forEachNear(pointAt(end, 0), [&](std::size_t other) {
                const double gap = distance(pointAt(end, 0), pointAt(other, 0));
                if (gap <= reach && pieces[other / 2].kind == pieces[end / 2].kind)
                    joints.emplace_back(8 * gap / reach + dot(headingFrom(end), headingFrom(other)), end, other);
            });
            ends.add(pointAt(end, 0), end);
        }
        std::ranges::sort(joints);
        for (const auto& [cost, end, other] : joints) {
            const bool isSpeck = end / 2 == other / 2 && lengthOf(pieces[end / 2].points) < 3 * reach;
            if (!m_partners[end] && !m_partners[other] && !isSpeck) {
                m_partners[end] = other;
                m_partners[other] = end;
            }
        }
    }

    std::vector<Trail> trails()
    {
        std::vector<Trail> all;
        for (const bool closed : {false, true})
            for (std::size_t end = 0; end < m_partners.size(); ++end)
                if (!m_taken[end / 2] && m_partners[end].has_value() == closed)
                    all.push_back(trailFrom(end, closed));
        return all;
    }

private:
    Point pointAt(std::size_t end, std::size_t steps) const
    {
        const std::vector<Point>& points = m_pieces[end / 2].points;
        return points[end % 2 == 0 ? steps : points.size() - 1 - steps];
    }
    Point headingFrom(std::size_t end) const { return normalized(pointAt(end, 1) - pointAt(end, 0)); }

    Trail trailFrom(std::size_t first, bool closed)
    {
        Trail trail{{pointAt(first, 0)}, closed};
        for (std::optional end = first; end && !m_taken[*end / 2]; end = m_partners[*end ^ 1U]) {
            m_taken[*end / 2] = true;
            for (std::size_t step = 1; step < m_pieces[*end / 2].points.size(); ++step)
                trail.points.push_back(pointAt(*end, step));
        }
        if (closed)
            trail.points.pop_back();
        trail.box = boundsOf(trail.points);
        trail.area = closed ? std::abs(signedArea(trail.points)) : 0;
        return trail;
    }

    std::span<const Polyline> m_pieces;
    std::vector<std::optional<std::size_t>> m_partners;
    std::vector<bool> m_taken;
};

/// Boxes are enough: to take one trail for inside another when it is not only cuts it earlier.
void countDepths(std::vector<Trail>& trails, double slack)
{
    std::ranges::sort(trails, {}, [](const Trail& trail) { return trail.box.left; });
    for (const Trail& outer : trails) {
        stopIfCancelled();
        if (!outer.closed)
            continue;
        const Rect around = outer.box.grown(slack);
        auto inner =
            std::ranges::lower_bound(trails, around.left, {}, [](const Trail& trail) { return trail.box.left; });
        for (; inner != trails.end() && inner->box.left <= around.right; ++inner)
            inner->depth += inner->area < outer.area && around.contains(inner->box) ? 1 : 0;
    }
}

/// Trails of one depth are taken to and fro in rows, which keeps the tool's idle travel short.
void sortForCutting(std::vector<Trail>& trails)
{
    Rect all;
    for (const Trail& trail : trails)
        all = all.united(trail.box);
    const double rowHeight = std::max(all.width(), all.height()) / std::sqrt(static_cast<double>(trails.size()));
    std::ranges::stable_sort(trails, {}, [&](const Trail& trail) {
        const Point start = trail.points.front() - all.topLeft();
        const auto row = static_cast<int>(start.y / rowHeight);
        // Open trails may together enclose a closed one.
        return std::tuple(-trail.depth, !trail.closed, row, row % 2 == 0 ? start.x : -start.x);
    });
}

} // namespace

std::vector<Subpath> toolPaths(std::span<const Polyline> pieces, const fill::map::Precision& precision)
{
    // Taking out doubles and crumbs leaves gaps of a few cracks.
    const double reach = 5 * precision.crack();
    std::vector<Trail> trails = Joiner(pieces, reach).trails();
    std::erase_if(trails, [&](const Trail& trail) { return trail.box.width() + trail.box.height() < 2 * reach; });
    countDepths(trails, reach);
    sortForCutting(trails);
    std::vector<Subpath> paths;
    for (const Trail& trail : trails)
        if (Subpath path = fit::fitCurve(trail.points, trail.closed, {precision.fit()}); !path.segments.empty())
            paths.push_back(std::move(path));
    return paths;
}

} // namespace spandrel::io::cutting
