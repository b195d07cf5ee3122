#include "core/fill/survey.h"

#include "core/document/pages.h"
#include "core/fill/shape/ink.h"
#include "core/fill/shape/many_regions.h"
#include "core/fill/shape/region_planner.h"

namespace spandrel::fill {
namespace {

/// The stretches of a region's outline across which lies another region of its space that passes the test.
std::vector<Gap> doorsOf(const map::Region& region, const map::Space& space, const map::Precision& precision,
                         const std::function<bool(const map::Region&)>& counts)
{
    std::vector<Gap> doors;
    for (const Ring& ring : region.outline) {
        const std::size_t first = doors.size();
        map::forEachEdgeOf(ring, [&](Point from, Point to) {
            const Point outside = lerp(from, to, 0.5) - perpendicular(normalized(to - from)) * (precision.flatness / 4);
            const map::Region* beyond = space.regionAt(outside);
            if (beyond == nullptr || beyond == &region || !counts(*beyond))
                return;
            if (doors.size() > first && distance(doors.back().to, from) < precision.crack())
                doors.back().to = to;
            else
                doors.push_back({from, to});
        });
        if (doors.size() > first + 1 && doors.back().to == doors[first].from) {
            doors[first].from = doors.back().from;
            doors.pop_back();
        }
    }
    std::erase_if(doors, [&](const Gap& door) { return distance(door.from, door.to) < precision.crack(); });
    return doors;
}

} // namespace

std::vector<UnfilledRegion> unfilledRegions(const Document& document, const BucketSettings& settings,
                                            const std::atomic<bool>* cancelled)
{
    const CancellationScope scope(cancelled);
    std::vector<UnfilledRegion> unfilled;
    for (const Page& page : document.pages()) {
        const auto map = map::RegionMap::of(withPrintedPage(document, page), samplingFor(document, settings));
        for (const map::RegionRef& region : shape::blankRegions(*map, settings.options, cancelled))
            unfilled.push_back({Path::polygons(region->outline), map::innerPoint(region->outline)});
    }
    return unfilled;
}

std::vector<Gap> bridgedGaps(const Document& document, const BucketSettings& settings,
                             const std::atomic<bool>* cancelled)
{
    std::vector<Gap> gaps;
    if (settings.options.gap <= 0)
        return gaps;
    const CancellationScope scope(cancelled);
    for (const Page& page : document.pages()) {
        const auto map = map::RegionMap::of(withPrintedPage(document, page), samplingFor(document, settings));
        for (const auto& space : shape::spacesOf(*map, std::not_fn(shape::isInk), settings.options, cancelled)) {
            for (const map::Region& region : space->regions()) {
                stopIfCancelled(cancelled);
                const auto isLater = [&](const map::Region& other) { return &other > &region; };
                std::ranges::copy(doorsOf(region, *space, map->precision(), isLater), std::back_inserter(gaps));
            }
        }
    }
    return gaps;
}

std::optional<Leak> findLeak(const Document& document, Point seed, const BucketSettings& settings,
                             const std::atomic<bool>* cancelled)
{
    const CancellationScope scope(cancelled);
    const auto map = map::RegionMap::of(withPrintedPageAt(document, seed), samplingFor(document, settings));
    const auto isOutside = [&](const map::Region& region) { return map->reachesPageEdge(region); };
    BucketOptions options = settings.options;
    map::RegionRef region = shape::regionAt(*map, seed, options, cancelled);
    if (!region.space || !isOutside(*region.region))
        return std::nullopt;
    for (const double pixels : {2, 4, 8, 16}) {
        options.gap = std::ceil(pixels * map->precision().pixel);
        if (options.gap <= settings.options.gap)
            continue;
        region = shape::regionAt(*map, seed, options, cancelled);
        if (!region.space || isOutside(*region.region))
            continue;
        // The way out may lead through other regions.
        Leak leak{doorsOf(*region.region, *region.space, map->precision(), isOutside), options.gap};
        if (leak.gaps.empty())
            leak.gaps = doorsOf(*region.region, *region.space, map->precision(), [](auto&) { return true; });
        std::ranges::sort(leak.gaps, std::greater{}, [](const Gap& gap) { return distance(gap.from, gap.to); });
        if (!leak.gaps.empty())
            return leak;
    }
    return std::nullopt;
}

Path clipPathAt(const Document& document, Point point, const BucketSettings& settings,
                const std::atomic<bool>* cancelled)
{
    // What was painted inside earlier must not bound the next stroke, so the layers above are the ink if none is
    // marked.
    map::Sampling sampling{samplingFor(document, settings).layers};
    std::erase(sampling.layers, settings.layer);
    const bool isChosen = !sampling.layers.empty();
    Address level{document.layers().size()};
    std::size_t index = 0;
    for (const NodePtr& layer : document.layers()) {
        const auto& children = layer->group()->children;
        if (!isChosen && index > level.front() && layer->visible &&
            std::ranges::any_of(children, [](const NodePtr& child) { return !isBucketFill(*child); }))
            sampling.layers.push_back(layer->key);
        if (layer->key == settings.layer)
            level = {index, children.size()};
        ++index;
    }
    const CancellationScope scope(cancelled);
    const auto map = map::RegionMap::of(withPrintedPageAt(document, point), sampling);
    const map::RegionRef region = shape::regionAt(*map, point, settings.options, cancelled);
    return region.space ? shape::outlineAt(level, *map, std::span(&region, 1), cancelled) : Path{};
}

} // namespace spandrel::fill
