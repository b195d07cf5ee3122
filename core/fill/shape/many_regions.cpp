#include "core/fill/shape/many_regions.h"

#include "core/fill/map/parallel.h"
#include "core/fill/shape/ink.h"

namespace spandrel::fill::shape {
namespace {

bool liesInside(const map::Region& region, const map::InsideIndex& loop, double spacing)
{
    bool inside = loop.bounds().contains(region.bounds());
    if (inside)
        map::forEachSampleOf(region.outline, spacing,
                             [&](Point p, Point, double) { inside = inside && loop.holds(p); });
    return inside;
}

} // namespace

std::vector<std::shared_ptr<const map::Space>> spacesOf(const map::RegionMap& map, const map::FaceTest& test,
                                                        const BucketOptions& options,
                                                        const std::atomic<bool>* cancelled)
{
    const map::PlanarMap& planar = map.planar();
    planar.buildAll(cancelled);
    std::vector<map::Faces> floods;
    map::FaceSet reached;
    for (const map::Face* start : facesIn(planar, planar.limit(), test, cancelled)) {
        if (reached.contains(start) || map::isSliver(*start, map.precision()))
            continue;
        floods.push_back(flood(planar, *start, test, map::crossingFor(options, map.precision()), cancelled));
        reached.insert(floods.back().begin(), floods.back().end());
    }
    std::vector<std::shared_ptr<const map::Space>> spaces(floods.size());
    map::forEachInParallel(floods.size(), [&](std::size_t i) {
        spaces[i] = std::make_shared<const map::Space>(planar, std::move(floods[i]), options, cancelled);
    });
    return spaces;
}

std::vector<map::RegionRef> blankRegions(const map::RegionMap& map, const BucketOptions& options,
                                         const std::atomic<bool>* cancelled)
{
    const auto isEmpty = [&](const map::Face& face) {
        if (!options.boundary)
            return isBlank(face);
        return std::ranges::none_of(face.stack, &map::PaintedArea::isBucketFill) &&
               !map::matches(map.colorOf(face), {argbOf(*options.boundary)}, options.tolerance);
    };
    std::vector<map::RegionRef> regions;
    for (const auto& space : spacesOf(map, isEmpty, options, cancelled))
        for (const map::Region& region : space->regions())
            if (!map.reachesPageEdge(region))
                regions.push_back({space, &region});
    return regions;
}

std::vector<map::RegionRef> regionsInside(const map::RegionMap& map, std::span<const Point> loop,
                                          const BucketOptions& options, const std::atomic<bool>* cancelled)
{
    static constexpr double farthest = 1e12;
    Ring corners;
    for (const Point p : loop)
        corners.push_back({std::clamp(p.x, -farthest, farthest), std::clamp(p.y, -farthest, farthest)});
    const map::InsideIndex lasso({corners});
    const auto mayStart = [&](const map::Face& face) { return !isInk(face) && !map::isSliver(face, map.precision()); };
    std::vector<map::RegionRef> regions;
    map::FaceSet reached;
    for (const map::Face* start : facesIn(map.planar(), lasso.bounds(), mayStart, cancelled)) {
        const auto space = reached.contains(start) ? nullptr : map.spaceAt(*start, options, cancelled);
        if (!space)
            continue;
        reached.insert(space->faces().begin(), space->faces().end());
        const bool mayBeInk = !isBlank(*start) && std::ranges::none_of(start->stack, &map::PaintedArea::isBucketFill);
        for (const map::Region& region : space->regions())
            if (liesInside(region, lasso, map.precision().pixel) &&
                !(mayBeInk && looksLikeLine(region.area, region.perimeter, map.colorOf(*start).argb)))
                regions.push_back({space, &region});
    }
    return regions;
}

Neighbours neighboursOf(const map::RegionMap& map, std::span<const map::RegionRef> regions,
                        const std::atomic<bool>* cancelled)
{
    std::unordered_map<const map::Face*, const map::Space*> spaces;
    std::unordered_map<const map::Region*, std::size_t> indexes;
    for (std::size_t i = 0; i < regions.size(); ++i) {
        indexes[regions[i].region] = i;
        if (const map::Space* space = regions[i].space.get(); i == 0 || space != regions[i - 1].space.get())
            for (const map::Face* face : space->faces())
                spaces[face] = space;
    }
    const double step = map.precision().runOn;
    // Looks ever farther across the ink, until something else shows.
    const auto regionBeyond = [&](Point edge, Point outward) -> const map::Region* {
        for (const double away : {0.1, 0.4, 1.0, 2.0, 3.0, 5.0, 8.0}) {
            const Point p = edge + outward * (away * step);
            const map::Face& face = map.planar().faceAt(p);
            if (const auto space = spaces.find(&face); space != spaces.end())
                return space->second->regionAt(p);
            if (isBlank(face))
                break;
        }
        return nullptr;
    };

    Neighbours seen(regions.size());
    map::forEachInParallel(regions.size(), [&](std::size_t i) {
        stopIfCancelled(cancelled);
        const double spacing = std::min(2 * step, regions[i]->perimeter / 12);
        double passed = 0;
        map::forEachSampleOf(regions[i]->outline, spacing, [&](Point p, Point outward, double span) {
            passed += span;
            if (passed < spacing / 2)
                return;
            if (const auto other = indexes.find(regionBeyond(p, outward)); other != indexes.end() && other->second != i)
                seen[i][other->second] += passed;
            passed = 0;
        });
    });
    Neighbours mutual = seen;
    for (std::size_t i = 0; i < seen.size(); ++i)
        for (const auto& [other, border] : seen[i])
            mutual[other].try_emplace(i, border);
    return mutual;
}

} // namespace spandrel::fill::shape
