#include "core/fill/shape/run_on.h"

#include "core/fill/map/offset.h"
#include "core/fill/map/parallel.h"
#include "core/fill/shape/outline_fit.h"

#include <unordered_map>

namespace spandrel::fill::shape {
namespace {

/// Where the fill is hidden, and the edges beyond which it would show outside its regions.
class Surround {
public:
    /// An edge of a face that the fill has to stay out of.
    struct Obstacle {
        Point from;
        Point to;
        /// Otherwise the fill's own region lies on this side.
        bool endsCover = false;
    };

    Surround(const map::PlanarMap& map, std::span<const map::RegionRef> regions, const CoverTest& covers)
        : m_map(map), m_covers(covers)
    {
        for (const map::RegionRef& part : regions) {
            m_regions.insert(part.region);
            if (std::ranges::count(m_spaces, part.space.get()) == 0)
                m_spaces.push_back(part.space.get());
        }
    }

    /// How far the fill may run on at a point, if the cover is wide enough. Zero if it would show.
    double depthAt(Point p)
    {
        const map::Face& face = m_map.faceAt(p);
        return surveyOf(*face.cell).depths[indexOf(face)];
    }

    /// Whether a stroke there is thinner than the map has it.
    bool isWidenedAt(Point p) const
    {
        return std::ranges::any_of(m_map.faceAt(p).stack, [&](const map::PaintedArea* paint) {
            return paint->isStroke && 2 * paint->halfWidth < m_map.precision().thinnestLine();
        });
    }

    /// Whether the fill may be at a point. What passes the map's limit is cut off afterwards.
    bool admits(Point p)
    {
        const map::Face& face = m_map.faceAt(p);
        const map::Space* space = spaceOf(face);
        return space != nullptr ? m_regions.contains(space->regionAt(p))
                                : map::PlanarMap::isOffLimits(face) || depthAt(p) > 0;
    }

    template <typename Visit> void forEachObstacleIn(const Rect& box, const Visit& visit)
    {
        m_map.forEachCellIn(box, [&](const map::Cell& cell) {
            for (const Obstacle& obstacle : surveyOf(cell).obstacles)
                if (box.intersects(Rect::between(obstacle.from, obstacle.to)))
                    visit(obstacle);
        });
    }

private:
    struct CellSurvey {
        std::vector<double> depths;
        std::vector<Obstacle> obstacles;
    };

    static std::size_t indexOf(const map::Face& face)
    {
        return static_cast<std::size_t>(&face - face.cell->faces().data());
    }

    const map::Space* spaceOf(const map::Face& face) const
    {
        const auto found = std::ranges::find_if(m_spaces, [&](const map::Space* space) { return space->has(face); });
        return found != m_spaces.end() ? *found : nullptr;
    }

    double depthUnder(const map::Face& face) const
    {
        const map::Precision& precision = m_map.precision();
        if (map::PlanarMap::isOffLimits(face))
            return 0;
        for (const map::PaintedArea* paint : face.stack)
            if (m_covers(*paint) && spaceOf(face) == nullptr)
                return paint->isStroke ? precision.runOnUnder(paint->halfWidth) : precision.runOn;
        return 0;
    }

    bool belongsToAnother(const map::Space& space, const map::Edge& edge) const
    {
        const Point inward = perpendicular(normalized(edge.to - edge.from)) * m_map.precision().flatness;
        const Point p = lerp(edge.from, edge.to, 0.5) + inward;
        return std::ranges::any_of(space.regions(), [&](const map::Region& region) {
            return region.bounds().contains(p) && !m_regions.contains(&region) && region.index.holds(p);
        });
    }

    const CellSurvey& surveyOf(const map::Cell& cell)
    {
        const auto [entry, isNew] = m_cells.try_emplace(&cell);
        CellSurvey& survey = entry->second;
        if (!isNew)
            return survey;
        std::vector<const map::Space*> spaces;
        for (const map::Face& face : cell.faces()) {
            survey.depths.push_back(depthUnder(face));
            spaces.push_back(spaceOf(face));
        }
        for (const map::Face& face : cell.faces()) {
            const map::Space* space = spaces[indexOf(face)];
            const bool isOwn = space != nullptr && space->regions().size() == 1;
            if (survey.depths[indexOf(face)] > 0 || isOwn || map::PlanarMap::isOffLimits(face) ||
                map::isSliver(face, m_map.precision()))
                continue;
            for (const map::Edge& edge : face.edges) {
                if (edge.other == nullptr)
                    continue;
                const bool endsCover = survey.depths[indexOf(*edge.other)] > 0;
                if (space == nullptr ? endsCover || spaces[indexOf(*edge.other)] != nullptr
                                     : endsCover && belongsToAnother(*space, edge))
                    survey.obstacles.push_back({edge.from, edge.to, endsCover});
            }
        }
        return survey;
    }

    const map::PlanarMap& m_map;
    const CoverTest& m_covers;
    std::vector<const map::Space*> m_spaces;
    std::unordered_set<const map::Region*> m_regions;
    std::unordered_map<const map::Cell*, CellSurvey> m_cells;
};

/// Moves each edge of an outline out by as much as the cover in front of it allows.
class RunOn {
public:
    RunOn(Surround& surround, const map::Precision& precision) : m_surround(surround), m_precision(precision) {}

    /// An island that is all cover needs no hole.
    bool isHiddenHole(const Ring& ring) const
    {
        if (signedArea(ring) > 0)
            return false;
        bool shows = false;
        map::forEachEdgeOf(ring, [&](Point from, Point to) { shows = shows || depthBeside(from, to) == 0; });
        if (shows)
            return false;
        const map::InsideIndex island({ring});
        m_surround.forEachObstacleIn(island.bounds(), [&](const Surround::Obstacle& obstacle) {
            shows = shows || island.holds(lerp(obstacle.from, obstacle.to, 0.5));
        });
        return !shows;
    }

    Ring rawOutline(const Ring& ring, const std::atomic<bool>* cancelled)
    {
        m_corners.clear();
        m_depths.clear();
        const std::size_t count = ring.size();
        bool fromCurve = isOnCurve(ring.back(), ring[0], ring[1], m_precision);
        for (std::size_t i = 0; i < count; ++i) {
            stopIfCancelled(cancelled);
            const Point to = ring[(i + 1) % count];
            const bool toCurve = isOnCurve(ring[i], to, ring[(i + 2) % count], m_precision);
            // Straight edges need no overlap, and stay exact.
            addEdge(ring[i], to, fromCurve || toCurve ? m_precision.overlap() : 0);
            fromCurve = toCurve;
        }
        return map::rawOffset(m_corners, m_depths, {.isClear = std::bind_front(&RunOn::isClear, this)});
    }

private:
    Point justOutside(Point from, Point to) const
    {
        return lerp(from, to, 0.5) - perpendicular(normalized(to - from)) * m_precision.flatness;
    }
    double depthBeside(Point from, Point to) const { return m_surround.depthAt(justOutside(from, to)); }

    /// How far the strip straight in front of an edge is free, up to `reach`.
    double clearance(Point from, Point to, double reach, bool onlyEndsOfCover) const
    {
        const Point along = normalized(to - from);
        const Point out = -perpendicular(along);
        // What meets the edge squarely at its end is not in the way.
        const double first = std::min(2 * m_precision.flatness, distance(from, to) / 4);
        const double last = distance(from, to) - first;
        const Rect box = Rect::between(from, to).united(Rect::between(from + out * reach, to + out * reach));
        m_surround.forEachObstacleIn(box, [&](const Surround::Obstacle& obstacle) {
            const Point a{dot(obstacle.from - from, along), dot(obstacle.from - from, out)};
            const Point b{dot(obstacle.to - from, along), dot(obstacle.to - from, out)};
            // Only an edge that has its face on the far side can be the first in the way.
            if (a.x <= b.x || a.x < first || b.x > last || (onlyEndsOfCover && !obstacle.endsCover))
                return;
            const auto heightAt = [&](double x) {
                return std::lerp(b.y, a.y, std::clamp((x - b.x) / (a.x - b.x), 0.0, 1.0));
            };
            if (std::max(heightAt(first), heightAt(last)) > -m_precision.flatness)
                reach = std::min({reach, heightAt(first), heightAt(last)});
        });
        return std::max(reach, 0.0);
    }

    /// Halves the edge where the cover in front of it changes.
    void addEdge(Point from, Point to, double overlap)
    {
        // A line whose far side is this many depths away is wide enough.
        static constexpr double enough = 1.6;
        const double depth = depthBeside(from, to);
        const double reach = depth > 0 ? enough * depth : m_precision.crack();
        const double span = distance(from, to);
        const double shortest = m_precision.runOn / 4;
        const double room = depth > 0 || span > shortest ? clearance(from, to, reach, depth == 0) : reach;
        if (room < reach && span > std::max(shortest, 4 * room)) {
            addEdge(from, lerp(from, to, 0.5), overlap);
            addEdge(lerp(from, to, 0.5), to, overlap);
            return;
        }
        if (depth == 0 && overlap == 0 && m_surround.isWidenedAt(justOutside(from, to)))
            overlap = m_precision.overlap();
        m_corners.push_back(from);
        // Past the middle of a line by more than fitting strays, the fills on its two sides surely overlap.
        const double beyond = std::clamp(room / 4, m_precision.flatness, m_precision.fit() + m_precision.flatness);
        m_depths.push_back(depth > 0 ? std::max((room < reach ? room / 2 : depth) + beyond, overlap) : overlap);
    }

    bool isClear(Point corner, Point from, Point to) const
    {
        if (std::min(distance(corner, from), distance(corner, to)) < 2 * m_precision.overlap())
            return true;
        if (!m_surround.admits((corner + from + to) / 3))
            return false;
        const Point along = normalized(to - from);
        bool clear = true;
        m_surround.forEachObstacleIn(Rect::between(from, to), [&](const Surround::Obstacle& obstacle) {
            const Point run = normalized(obstacle.to - obstacle.from);
            const bool straddles = cross(along, obstacle.from - from) * cross(along, obstacle.to - from) <= 0;
            clear = clear && !(straddles && cross(run, from - obstacle.from) < -m_precision.flatness &&
                               cross(run, to - obstacle.from) > 2 * m_precision.overlap());
        });
        return clear;
    }

    Surround& m_surround;
    const map::Precision& m_precision;
    Ring m_corners;
    std::vector<double> m_depths;
};

} // namespace

Path fillOutline(const map::PlanarMap& map, map::Rings area, std::span<const map::RegionRef> regions,
                 const CoverTest& covers, const std::atomic<bool>* cancelled)
{
    const map::Precision& precision = map.precision();
    map::Rings raw = map::joinedInParallel<Ring>(area, std::ranges::size, [&](std::span<const Ring> rings) {
        Surround surround(map, regions, covers);
        RunOn runOn(surround, precision);
        map::Rings moved;
        for (const Ring& ring : rings)
            if (!runOn.isHiddenHole(ring))
                moved.push_back(runOn.rawOutline(ring, cancelled));
        return moved;
    });
    area = map::resolved(std::move(raw), map.limit(), precision, cancelled);
    std::erase_if(area, [&](const Ring& ring) {
        const double size = signedArea(ring);
        return std::abs(size) < (size < 0 ? 1 : 0.25) * precision.flatness * map::perimeterOf(ring);
    });
    return fittedOutline(area, precision, cancelled);
}

} // namespace spandrel::fill::shape
