#include "core/fill/map/flood.h"

#include "core/fill/map/parallel.h"
#include "core/geometry/edge.h"

#include <bit>
#include <thread>

namespace spandrel::fill::map {
namespace {

/// Half of a large flood's time goes to making the cells that it enters, which another core can do ahead of it.
std::jthread makeCellsAhead(const PlanarMap& map)
{
    if (std::thread::hardware_concurrency() < 2)
        return {};
    return std::jthread([&map](const std::stop_token& stop) {
        try {
            map.forEachCellIn(map.limit(), [&](const Cell&) {
                if (stop.stop_requested())
                    throw Cancelled();
            });
        } catch (const std::exception&) {
            // The flood makes what is left, and meets the same fault if it needs that cell.
            return;
        }
    });
}

class Flood {
public:
    Flood(const PlanarMap& map, const FaceTest& accepts, Crossing crossing)
        : m_map(map), m_accepts(accepts), m_crossing(crossing)
    {
    }

    Faces from(const Face& start, const std::atomic<bool>* cancelled) &&
    {
        constexpr std::size_t largeFlood = 200;
        std::jthread ahead;
        take(start);
        for (std::size_t next = 0; next < m_found.size();) {
            stopIfCancelled(cancelled);
            if (next == largeFlood)
                ahead = makeCellsAhead(m_map);
            const Face& face = *m_found[next++];
            const Face* last = nullptr;
            m_map.forEachNeighbour(face, [&](Point from, Point to, const Face& other) {
                if (&other != last && (other.cell == face.cell || distance(from, to) > m_map.resolution()))
                    meet(*(last = &other), face);
            });
            if (m_crossing == Crossing::SliversAndCorners)
                for (const Edge& edge : face.edges)
                    takeAround(edge.from);
        }
        m_found.insert(m_found.end(), m_slivers.begin(), m_slivers.end());
        return std::move(m_found);
    }

private:
    bool accepts(const Face& face) const { return !PlanarMap::isOffLimits(face) && m_accepts(face); }

    void take(const Face& face)
    {
        if (m_seen.insert(&face).second)
            m_found.push_back(&face);
    }

    void meet(const Face& face, const Face& cameFrom)
    {
        if (!m_seen.insert(&face).second)
            return;
        if (accepts(face)) {
            m_found.push_back(&face);
            return;
        }
        if (m_crossing == Crossing::EdgesOnly || !isSliver(face, m_map.precision()))
            return;
        bool leadsOn = false;
        m_map.forEachNeighbour(face, [&](Point from, Point to, const Face& beyond) {
            if (&beyond != &cameFrom && distance(from, to) > m_map.resolution() && accepts(beyond)) {
                take(beyond);
                leadsOn = true;
            }
        });
        if (leadsOn && !PlanarMap::isOffLimits(face))
            m_slivers.push_back(&face);
    }

    /// Corners that are meant to meet may miss each other by a little.
    void takeAround(Point corner)
    {
        const double reach = m_map.precision().flatness;
        m_map.forEachFaceIn(Rect::between(corner, corner).grown(reach), [&](const Face& face) {
            const auto isNear = [&](const Edge& edge) { return distanceToEdge(edge.from, edge.to, corner) <= reach; };
            if (!m_seen.contains(&face) && accepts(face) && std::ranges::any_of(face.edges, isNear))
                take(face);
        });
    }

    const PlanarMap& m_map;
    const FaceTest& m_accepts;
    Crossing m_crossing;
    FaceSet m_seen;
    Faces m_found;
    Faces m_slivers;
};

/// Joins edges end to end.
class Chainer {
public:
    explicit Chainer(std::vector<Edge> edges)
        : m_edges(std::move(edges)), m_slots(std::bit_ceil(2 * m_edges.size() + 1)), m_used(m_edges.size())
    {
        for (std::uint32_t i = 0; i < m_edges.size(); ++i) {
            prefetchAfter(i, &Edge::from);
            const std::uint32_t hash = hashOf(m_edges[i].from);
            std::size_t slot = following(hash);
            while (m_slots[slot].edge != none)
                slot = following(slot);
            m_slots[slot] = {i, hash};
        }
    }

    std::vector<Ring> lines(const std::atomic<bool>* cancelled)
    {
        std::vector<std::uint32_t> next(m_edges.size());
        std::vector<bool> followsAnother(m_edges.size());
        for (std::uint32_t i = 0; i < m_edges.size(); ++i) {
            prefetchAfter(i, &Edge::to);
            next[i] = claimNext(m_edges[i]);
            if (next[i] != none)
                followsAnother[next[i]] = true;
        }

        std::vector<Ring> lines;
        std::vector<bool> done(m_edges.size());
        for (const bool closed : {false, true}) {
            for (std::uint32_t first = 0; first < m_edges.size(); ++first) {
                if (done[first] || followsAnother[first] != closed)
                    continue;
                stopIfCancelled(cancelled);
                Ring& line = lines.emplace_back(Ring{m_edges[first].from});
                for (std::uint32_t i = first; i != none && !done[i]; i = next[i]) {
                    done[i] = true;
                    line.push_back(m_edges[i].to);
                }
            }
        }
        return lines;
    }

private:
    static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

    struct Slot {
        std::uint32_t edge = none;
        /// Spares a look at the edges that only share the slot.
        std::uint32_t hash = 0;
    };

    std::size_t following(std::size_t slot) const { return (slot + 1) & (m_slots.size() - 1); }

    static std::uint32_t hashOf(Point p)
    {
        // Adding zero gives both signs of zero the same bits.
        const auto x = std::bit_cast<std::uint64_t>(p.x + 0.0);
        const auto y = std::bit_cast<std::uint64_t>(p.y + 0.0);
        const std::uint64_t mixed = (x ^ x >> 29U) * 0x9E3779B97F4A7C15U + (y ^ y >> 31U) * 0xC2B2AE3D27D4EB4FU;
        return static_cast<std::uint32_t>(mixed >> 32U);
    }

    /// A coastline's table is larger than the cache.
    [[gnu::always_inline]] void prefetchAfter(std::size_t edge, Point Edge::*end) const
    {
        if (const std::size_t later = edge + 8; later < m_edges.size())
            __builtin_prefetch(&m_slots[following(hashOf(m_edges[later].*end))]);
    }

    /// Where several edges leave the point, the one that turns most towards the inside.
    std::uint32_t claimNext(const Edge& edge)
    {
        const auto turnTo = [&](std::uint32_t i) {
            const Point in = edge.to - edge.from;
            const Point out = m_edges[i].to - m_edges[i].from;
            return std::atan2(cross(in, out), dot(in, out));
        };
        std::uint32_t best = none;
        const std::uint32_t hash = hashOf(edge.to);
        for (std::size_t slot = following(hash); m_slots[slot].edge != none; slot = following(slot))
            if (const std::uint32_t i = m_slots[slot].edge; m_slots[slot].hash == hash && m_edges[i].from == edge.to &&
                                                            !m_used[i] && (best == none || turnTo(i) > turnTo(best)))
                best = i;
        if (best != none)
            m_used[best] = true;
        return best;
    }

    std::vector<Edge> m_edges;
    /// A hash table of the edges, by where they start.
    std::vector<Slot> m_slots;
    std::vector<bool> m_used;
};

} // namespace

Faces flood(const PlanarMap& map, const Face& start, const FaceTest& accepts, Crossing crossing,
            const std::atomic<bool>* cancelled)
{
    return Flood(map, accepts, crossing).from(start, cancelled);
}

Faces facesIn(const PlanarMap& map, const Rect& area, const FaceTest& test, const std::atomic<bool>* cancelled)
{
    Faces faces;
    map.forEachCellIn(area, [&](const Cell& cell) {
        stopIfCancelled(cancelled);
        for (const Face& face : cell.faces())
            if (face.bounds.intersects(area) && !PlanarMap::isOffLimits(face) && test(face))
                faces.push_back(&face);
    });
    return faces;
}

std::vector<Ring> sharedEdges(const PlanarMap& map, const Faces& faces, const FaceTest& isBeyond,
                              const std::atomic<bool>* cancelled)
{
    const auto edgesOf = [&](std::span<const Face* const> some) {
        std::vector<Edge> edges;
        const Face* last = nullptr;
        bool lastIsBeyond = false;
        for (const Face* face : some) {
            stopIfCancelled(cancelled);
            map.forEachNeighbour(*face, [&](Point from, Point to, const Face& other) {
                if (std::exchange(last, &other) != &other)
                    lastIsBeyond = isBeyond(other);
                if (lastIsBeyond)
                    edges.push_back({from, to, &other});
            });
        }
        return edges;
    };
    const auto cornersOf = [](const Face* face) { return face->edges.size(); };
    return Chainer(joinedInParallel(std::span(faces), cornersOf, edgesOf)).lines(cancelled);
}

Rings outlineOf(const PlanarMap& map, const Faces& faces, const std::atomic<bool>* cancelled)
{
    const FaceSet inside(faces.begin(), faces.end());
    Rings rings = sharedEdges(
        map, faces, [&](const Face& other) { return !inside.contains(&other); }, cancelled);
    for (Ring& ring : rings)
        ring.pop_back();
    return withoutIdleCorners(std::move(rings), map.precision().flatness / 16);
}

} // namespace spandrel::fill::map
