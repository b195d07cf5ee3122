#include "core/fill/map/rooms.h"

#include <map>
#include <unordered_map>

namespace spandrel::fill::map {
namespace {

/// How much shorter the outline gets at its corners alone when it moves in.
double lengthLostAtCorners(const Rings& area, double inset)
{
    // Sharper tips than this are cracks themselves.
    static constexpr double longestRetreat = 24;
    double lost = 0;
    for (const Ring& ring : area) {
        Point in = normalized(ring.front() - ring.back());
        forEachEdgeOf(ring, [&](Point from, Point to) {
            const Point out = normalized(to - from);
            lost += 2 * inset * std::clamp(cross(in, out) / (1 + 1e-9 + dot(in, out)), 0.0, longestRetreat);
            in = out;
        });
    }
    return lost;
}

/// Shares out the faces of an area among the sweeps of the disc that lie over it.
class RoomSorter {
public:
    /// In the map the area comes first, and then each sweep.
    RoomSorter(const PlanarMap& map, std::size_t sweeps, const std::atomic<bool>* cancelled)
        : m_map(map), m_rooms(sweeps)
    {
        std::vector<double> largest(sweeps);
        std::vector<Faces> pieces;
        FaceSet taken;
        for (const Face* start : facesIn(map, map.limit(), isInArea, cancelled)) {
            if (taken.contains(start))
                continue;
            const std::optional<std::size_t> sweep = sweepOver(*start);
            const auto alike = [&](const Face& face) { return isInArea(face) && sweepOver(face) == sweep; };
            Faces piece = flood(map, *start, alike, Crossing::EdgesOnly, cancelled);
            taken.insert(piece.begin(), piece.end());
            double area = 0;
            for (const Face* face : piece)
                area += face->area;
            // A sweep that reaches through thin ink has no claim on what lies beyond.
            if (sweep && area > largest[*sweep]) {
                largest[*sweep] = area;
                std::swap(piece, m_rooms[*sweep]);
            }
            pieces.push_back(std::move(piece));
        }
        for (std::size_t room = 0; room < sweeps; ++room)
            for (const Face* face : m_rooms[room])
                m_roomOf[face] = room;
        while (std::erase_if(pieces, [this](const Faces& nook) { return nook.empty() || joinWidest(nook); }) > 0)
            stopIfCancelled(cancelled);
    }

    const std::vector<Faces>& rooms() const { return m_rooms; }

private:
    static bool isInArea(const Face& face) { return !face.stack.empty() && face.stack[0]->source == 0; }
    static std::optional<std::size_t> sweepOver(const Face& face)
    {
        return face.stack.size() > 1 ? std::optional(face.stack[1]->source - 1) : std::nullopt;
    }

    bool joinWidest(const Faces& nook)
    {
        std::map<std::size_t, double> openings;
        for (const Face* face : nook) {
            m_map.forEachNeighbour(*face, [&](Point from, Point to, const Face& other) {
                if (const auto room = m_roomOf.find(&other); room != m_roomOf.end())
                    openings[room->second] += distance(from, to);
            });
        }
        if (openings.empty())
            return false;
        const std::size_t room =
            std::ranges::max_element(openings, {}, [](auto& entry) { return entry.second; })->first;
        for (const Face* face : nook) {
            m_roomOf[face] = room;
            m_rooms[room].push_back(face);
        }
        return true;
    }

    const PlanarMap& m_map;
    std::vector<Faces> m_rooms;
    std::unordered_map<const Face*, std::size_t> m_roomOf;
};

} // namespace

std::vector<Rings> withoutCracks(Rings area, const Precision& precision, const std::atomic<bool>* cancelled)
{
    const double inset = precision.crack() / 2;
    std::vector<Rings> pieces;
    if (mayTouchItself(area, precision.crack()))
        pieces = resolvedPieces(rawOffset(area, -inset, {.exact = true}), precision, cancelled);
    std::erase_if(pieces, [&](const Rings& core) { return areaOf(core) < inset * inset; });
    const bool hasNone = pieces.size() == 1 && perimeterOf(area) - perimeterOf(pieces.front()) <
                                                   lengthLostAtCorners(area, inset) + 8 * precision.crack();
    if (pieces.empty() || hasNone) {
        pieces.assign(1, {});
        pieces.front() = std::move(area);
        return pieces;
    }
    const Rect bounds = boundsOf(area);
    for (Rings& piece : pieces)
        piece = resolved(rawOffset(piece, inset), bounds, precision, cancelled);
    std::erase(pieces, Rings{});
    return pieces;
}

std::vector<Rings> roomsOf(Rings area, double gap, const Precision& precision, const std::atomic<bool>* cancelled)
{
    const double radius = gap / 2 + 2 * precision.flatness;
    const Joins round{.roundness = precision.flatness};
    const std::vector<Rings> cores =
        resolvedPieces(rawOffset(area, -radius, {.roundness = round.roundness, .exact = true}), precision, cancelled);
    std::vector<Rings> outlines{std::move(area)};
    // The little extra takes in the slivers that flattened arcs would leave along the walls.
    for (const Rings& core : cores)
        if (areaOf(core) > precision.crack() * precision.crack())
            outlines.push_back(rawOffset(core, radius + precision.crack(), round));
    const std::size_t sweeps = outlines.size() - 1;
    if (sweeps <= 1) {
        outlines.resize(1);
        return outlines;
    }

    const PlanarMap map = mapOfOutlines(std::move(outlines), Winding::Positive, precision);
    const RoomSorter sorter(map, sweeps, cancelled);
    std::vector<Rings> rooms;
    for (const Faces& room : sorter.rooms())
        if (Rings outline = outlineOf(map, room, cancelled); !outline.empty())
            rooms.push_back(std::move(outline));
    return rooms;
}

} // namespace spandrel::fill::map
