#include "core/fill/shape/seed_part.h"

namespace spandrel::fill::shape {
namespace {

/// Shrinking parts the space where it hangs together by slivers alone, and removes them.
overlay::Polygons acrossEdges(const overlay::Polygon& piece, Point seed, double sliver)
{
    const overlay::Polygons cores = mitredOffset({piece}, -sliver);
    return cores.empty() ? overlay::Polygons{piece} : mitredOffset({nearestPiece(cores, seed)}, sliver);
}

/// Growing a little past the true size joins what touches at a corner.
overlay::Polygons acrossCorners(const overlay::Polygons& freeSpace, Point seed, double sliver)
{
    const overlay::Polygons joined = mitredOffset(mitredOffset(freeSpace, -sliver), 2 * sliver);
    if (!holds(joined, seed))
        return {nearestPiece(freeSpace, seed)};
    return mitredOffset({nearestPiece(joined, seed)}, -sliver);
}

/// Closes gaps. A disc as wide as the gap cannot pass one, so the places that it can roll to fall into rooms. What it
/// cannot enter (corners, tips and doorways) goes to the room on which it opens widest.
class Rooms {
public:
    Rooms(overlay::Polygons space, double gap, double grain) : m_space(std::move(space)), m_grain(grain)
    {
        const overlay::Offsetting round{.tolerance = grain};
        const double radius = gap / 2 + 2 * grain;
        // The extra grains take in the slivers that flattened arcs would leave along the walls.
        overlay::Polygons all;
        for (const overlay::Polygon& core : overlay::offset(m_space, -radius, round)) {
            m_rooms.push_back(overlay::offset({core}, radius + 3 * grain, round));
            m_indexes.emplace_back(m_rooms.back());
            all.insert(all.end(), m_rooms.back().begin(), m_rooms.back().end());
        }
        m_nooks = without(m_space, overlay::toArea(std::move(all)));
    }

    SeedPart around(Point seed) const
    {
        const std::optional<std::size_t> room = roomOf(seed);
        if (!room)
            return {m_space, extentOf(m_space)};
        overlay::Polygons nooks;
        Rect examined = extentOf(m_rooms[*room]).united(seed);
        for (const overlay::Polygon& nook : m_nooks) {
            const std::vector<double> openings = openingsOf(nook);
            if (openings[*room] > 0)
                examined = examined.united(boundsOf(nook.outer));
            // In an even doorway both rooms take the nook, so that none of it stays blank.
            if (openings[*room] > 0 && openings[*room] >= 0.98 * std::ranges::max(openings))
                nooks.push_back(nook);
        }
        const overlay::Polygons whole =
            common(sum(m_rooms[*room], mitredOffset(nooks, m_grain)), overlay::toArea(m_space));
        return {whole.empty() ? m_space : overlay::Polygons{nearestPiece(whole, seed)}, examined};
    }

private:
    std::optional<std::size_t> roomOf(Point seed) const
    {
        for (std::size_t room = 0; room < m_rooms.size(); ++room)
            if (m_indexes[room].holds(seed))
                return room;
        if (m_rooms.empty() || m_nooks.empty())
            return std::nullopt;
        const std::vector<double> openings = openingsOf(nearestPiece(m_nooks, seed));
        return static_cast<std::size_t>(std::ranges::max_element(openings) - openings.begin());
    }

    /// For each room, the length of edge that it shares with the nook.
    std::vector<double> openingsOf(const overlay::Polygon& nook) const
    {
        std::vector<double> openings(m_rooms.size());
        forEachEdgeOf(nook, [&](Point from, Point to) {
            const Point outside = lerp(from, to, 0.5) - perpendicular(normalized(to - from)) * (m_grain / 8);
            for (std::size_t room = 0; room < m_rooms.size(); ++room)
                if (m_indexes[room].holds(outside))
                    openings[room] += distance(from, to);
        });
        return openings;
    }

    overlay::Polygons m_space;
    double m_grain;
    std::vector<overlay::Polygons> m_rooms;
    std::vector<InsideIndex> m_indexes;
    overlay::Polygons m_nooks;
};

} // namespace

SeedPart seedPart(const overlay::Polygons& freeSpace, Point seed, const BucketOptions& options,
                  const Fineness& fineness)
{
    if (freeSpace.empty())
        return {};
    const double sliver = 1.5 * fineness.grain;
    const bool closesGaps = options.gap > 2 * sliver;
    overlay::Polygons area = options.crossesCorners && !closesGaps
                                 ? acrossCorners(freeSpace, seed, sliver)
                                 : acrossEdges(nearestPiece(freeSpace, seed), seed, sliver);
    if (closesGaps && !area.empty())
        return Rooms(std::move(area), options.gap, fineness.grain).around(seed);
    const Rect extent = extentOf(area);
    return {std::move(area), extent};
}

} // namespace spandrel::fill::shape
