// Clipper's rings always have the right even-odd fill, but where they touch, their direction and nesting can be wrong
// and shared edges can remain. So only their edges are used here, and inside is told from outside by parity.

#include "core/geometry/cancellation.h"
#include "core/geometry/edge.h"
#include "core/geometry/overlay/grid.h"
#include "core/geometry/overlay/point_index.h"
#include "core/geometry/overlay/ray_caster.h"

#include <numeric>

namespace spandrel::inline geometry::overlay {
namespace {

constexpr std::size_t unset = std::numeric_limits<std::size_t>::max();

/// An outline with an even number of edges at each corner. Edge e has the ends 2e and 2e + 1.
struct EdgeGraph {
    std::vector<Point> corners;
    std::vector<std::size_t> cornerAtEnd;

    Point pointAt(std::size_t end) const { return corners[cornerAtEnd[end]]; }
    /// Along the edge, away from this end.
    Point heading(std::size_t end) const { return pointAt(end ^ 1) - pointAt(end); }
};

/// Sorts the values and keeps one of each that occurs an odd number of times.
template <typename Value> void cancelPairs(std::vector<Value>& values)
{
    std::ranges::sort(values);
    std::size_t kept = 0;
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (kept > 0 && values[kept - 1] == values[i])
            --kept;
        else
            values[kept++] = values[i];
    }
    values.resize(kept);
}

/// Merges corners that touch, splits edges at the corners that touch them, and drops the edges that then coincide.
EdgeGraph nodedOutline(const std::vector<Ring>& rings)
{
    EdgeGraph graph;
    std::vector<std::size_t> following;
    for (const Ring& ring : rings) {
        for (std::size_t i = 1; i <= ring.size(); ++i)
            following.push_back(graph.corners.size() + i % ring.size());
        graph.corners.insert(graph.corners.end(), ring.begin(), ring.end());
    }
    const std::vector<Point>& corners = graph.corners;
    const PointIndex index(corners);
    std::vector<std::size_t> merged(corners.size(), unset);
    // Most edges have nothing near them but their own ends, which one search shows.
    std::vector<bool> alone(corners.size());
    std::vector<std::size_t> near;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        stopIfCancelled();
        index.findNear(corners[i], corners[following[i]], 2 * touchingDistance, near);
        alone[i] = near.size() <= 2;
        if (merged[i] != unset)
            continue;
        for (const std::size_t other : near)
            if (distance(corners[i], corners[other]) <= touchingDistance)
                merged[other] = std::min(merged[other], i);
    }

    std::vector<std::pair<std::size_t, std::size_t>> edges;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        stopIfCancelled();
        std::size_t from = std::min(merged[i], merged[following[i]]);
        const std::size_t to = std::max(merged[i], merged[following[i]]);
        if (from == to)
            continue;
        near.clear();
        if (!alone[i]) {
            const Point start = corners[from];
            const auto share = [&](std::size_t corner) { return shareAlong(start, corners[to], corners[corner]); };
            index.findNear(start, corners[to], touchingDistance, near);
            std::erase_if(near, [&](std::size_t c) { return merged[c] != c || share(c) <= 0 || share(c) >= 1; });
            std::ranges::sort(near, {}, share);
        }
        near.push_back(to);
        for (const std::size_t next : near) {
            edges.emplace_back(std::min(from, next), std::max(from, next));
            from = next;
        }
    }
    cancelPairs(edges);
    for (const auto& [from, to] : edges)
        graph.cornerAtEnd.insert(graph.cornerAtEnd.end(), {from, to});
    return graph;
}

class Assembler {
public:
    explicit Assembler(const Sweep& swept)
        : m_swept(swept), m_graph(nodedOutline(swept.rings)), m_rays(edgesOf(m_graph))
    {
    }

    Polygons polygons()
    {
        traceLoops(pairEnds());
        Polygons result;
        std::vector<std::size_t> polygonOfLoop(m_loops.size(), unset);
        for (std::size_t i = 0; i < m_loops.size(); ++i) {
            stopIfCancelled();
            if (m_loops[i].area > 0) {
                polygonOfLoop[i] = result.size();
                result.push_back({std::move(m_loops[i].ring)});
            }
        }
        for (Loop& loop : m_loops)
            if (const std::size_t owner = loop.area < 0 ? outerLoopAround(loop) : unset; owner != unset)
                result[polygonOfLoop[owner]].holes.push_back(std::move(loop.ring));
        return result;
    }

private:
    struct Loop {
        Ring ring;
        double area = 0;
        /// The longest edge, from which a ray is safest.
        std::size_t probe = 0;
    };

    static std::vector<RayCaster::Edge> edgesOf(const EdgeGraph& graph)
    {
        std::vector<RayCaster::Edge> edges;
        edges.reserve(graph.cornerAtEnd.size() / 2);
        for (std::size_t end = 0; end < graph.cornerAtEnd.size(); end += 2)
            edges.push_back({graph.pointAt(end), graph.pointAt(end + 1)});
        return edges;
    }

    Point middleOf(std::size_t edge) const { return lerp(m_rays.edge(edge).from, m_rays.edge(edge).to, 0.5); }

    std::size_t longestOf(std::span<const std::size_t> ends) const
    {
        return std::ranges::max(ends, {}, [&](std::size_t e) { return dot(m_graph.heading(e), m_graph.heading(e)); });
    }

    /// Whether the inside lies clockwise of the edge, as seen from this end.
    bool isInsideClockwise(std::size_t end) const
    {
        bool inside = false;
        m_rays.castLeft(middleOf(end / 2), [&](std::size_t edge) { inside ^= edge != end / 2; });
        // The ray starts to the left of a sloping edge, and below a level one.
        const Point heading = m_graph.heading(end);
        return inside == (heading.y > 0 || (heading.y == 0 && heading.x > 0));
    }

    /// For each end, the end at the same corner by which the outline goes on. The two enclose a wedge of the inside,
    /// so pieces that meet at a corner stay apart.
    std::vector<std::size_t> pairEnds() const
    {
        std::vector<std::size_t> ends(m_graph.cornerAtEnd.size());
        std::iota(ends.begin(), ends.end(), 0);
        std::ranges::sort(ends, {}, [&](std::size_t end) { return m_graph.cornerAtEnd[end]; });
        std::vector<std::size_t> partner(ends.size());
        for (auto first = ends.begin(); first != ends.end();) {
            stopIfCancelled();
            const auto last = std::find_if(first, ends.end(), [&](std::size_t end) {
                return m_graph.cornerAtEnd[end] != m_graph.cornerAtEnd[*first];
            });
            if (last - first > 2) {
                std::ranges::sort(first, last, {}, [&](std::size_t end) {
                    return std::atan2(m_graph.heading(end).y, m_graph.heading(end).x);
                });
                const auto probe = std::find(first, last, longestOf({first, last}));
                if (isInsideClockwise(*probe) != ((probe - first) % 2 == 0))
                    std::rotate(first, first + 1, last);
            }
            for (; first != last; first += 2) {
                partner[first[0]] = first[1];
                partner[first[1]] = first[0];
            }
        }
        return partner;
    }

    /// Walks the outline, and cuts a loop off the walk whenever it comes back to a corner.
    void traceLoops(const std::vector<std::size_t>& partner)
    {
        m_loopOfEdge.assign(partner.size() / 2, unset);
        std::vector<std::size_t> placeInWalk(m_graph.corners.size(), unset);
        std::vector<std::size_t> walk;
        for (std::size_t start = 0; start < partner.size(); start += 2) {
            stopIfCancelled();
            for (std::size_t end = start; m_loopOfEdge[end / 2] == unset; end = partner[end ^ 1]) {
                placeInWalk[m_graph.cornerAtEnd[end]] = walk.size();
                walk.push_back(end);
                const std::size_t place = placeInWalk[m_graph.cornerAtEnd[end ^ 1]];
                if (place == unset)
                    continue;
                for (const std::size_t passed : std::span(walk).subspan(place)) {
                    placeInWalk[m_graph.cornerAtEnd[passed]] = unset;
                    m_loopOfEdge[passed / 2] = m_loops.size();
                }
                m_loops.push_back(loopOf(std::span(walk).subspan(place)));
                walk.resize(place);
            }
        }
    }

    Loop loopOf(std::span<const std::size_t> ends) const
    {
        Ring ring;
        ring.reserve(ends.size());
        for (const std::size_t end : ends) {
            const Point corner = m_graph.pointAt(end);
            const Point before = ring.empty() ? m_graph.pointAt(ends.back()) : ring.back();
            const bool onSeam = std::ranges::binary_search(m_swept.seamColumns, corner.x) ||
                                std::ranges::binary_search(m_swept.seamRows, corner.y);
            if (!onSeam || distanceToEdge(before, m_graph.pointAt(end ^ 1), corner) > touchingDistance)
                ring.push_back(corner);
        }
        const std::size_t probe = longestOf(ends);
        if (!isInsideClockwise(probe))
            std::ranges::reverse(ring);
        const double area = signedArea(ring);
        return {std::move(ring), area, probe / 2};
    }

    std::size_t outerLoopAround(const Loop& hole) const
    {
        std::vector<std::size_t> around;
        m_rays.castLeft(middleOf(hole.probe), [&](std::size_t edge) {
            if (m_loops[m_loopOfEdge[edge]].area > 0)
                around.push_back(m_loopOfEdge[edge]);
        });
        cancelPairs(around);
        return around.empty() ? unset : std::ranges::min(around, {}, [&](std::size_t i) { return m_loops[i].area; });
    }

    const Sweep& m_swept;
    EdgeGraph m_graph;
    RayCaster m_rays;
    std::vector<Loop> m_loops;
    std::vector<std::size_t> m_loopOfEdge;
};

} // namespace

Polygons assemble(const Sweep& swept) { return Assembler(swept).polygons(); }

} // namespace spandrel::inline geometry::overlay
