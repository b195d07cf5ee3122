#include "core/fill/shape/region.h"

#include "core/document/tree.h"
#include "core/fill/shape/fill_outline.h"
#include "core/fill/shape/fillable_area.h"
#include "core/fill/shape/seed_part.h"
#include "core/scene/leaves.h"

namespace spandrel::fill::shape {
namespace {

/// Moves out each side that `needed` passes. The steps grow, so all rounds cost little more than the last; but they
/// are short where the window would take in many more objects, which may have nothing to do with the region.
Rect widened(const Document& document, const Rect& window, const Rect& needed)
{
    const auto objectsIn = [&](const Rect& area) {
        std::size_t count = 0;
        forEachLeafIn(document, area, [&](const PlacedItem&) { ++count; });
        return count;
    };
    const std::size_t affordable = 4 * objectsIn(window) + 16;
    Rect wider;
    for (const double share : {0.6, 0.3, 0.15}) {
        const double step = share * std::max(window.width(), window.height());
        wider = {window.left - (needed.left < window.left ? step : 0),
                 window.top - (needed.top < window.top ? step : 0),
                 window.right + (needed.right > window.right ? step : 0),
                 window.bottom + (needed.bottom > window.bottom ? step : 0)};
        if (objectsIn(wider) <= affordable)
            break;
    }
    return wider;
}

/// Halves the sheets, so that the region is overlaid only a few times however many there are.
const Sheet* firstShowing(const Region& region, std::span<const Sheet* const> sheets)
{
    const Vicinity& vicinity = *region.vicinity;
    if (sheets.empty() || substantial(common(region.area, vicinity.areaOf(sheets)), vicinity.fineness()).empty())
        return nullptr;
    if (sheets.size() == 1)
        return sheets.front();
    const Sheet* found = firstShowing(region, sheets.first(sheets.size() / 2));
    return found != nullptr ? found : firstShowing(region, sheets.subspan(sheets.size() / 2));
}

} // namespace

Region findRegion(const Document& document, const RegionQuery& query)
{
    const Fineness fineness(document.page());
    const BucketOptions& options = query.options;
    const double margin = farthestRunOn(fineness) + 1.5 * options.gap;
    // A seed on an edge belongs to the right of it and below it, as a pixel does.
    const Point seed = query.seed + Point{1, 0.7} * (fineness.grain / 64);
    Rect window = Rect::between(seed, seed).grown(margin + 12).intersected(query.limit);

    Region region;
    while (!window.isEmpty()) {
        stopIfCancelled(query.cancelled);
        region.vicinity = std::make_shared<const Vicinity>(document, window, query.counts);
        region.atSeed = region.vicinity->stackAt(seed);
        const Look seen = region.vicinity->lookOf(region.atSeed);
        region.rule = {options.boundary ? Look{argbOf(*options.boundary)} : seen, options.tolerance,
                       options.boundary.has_value()};
        if (!region.rule.accepts(seen))
            break;

        SeedPart part = seedPart(fillableArea(*region.vicinity, region.rule, query.cancelled), seed, options, fineness);
        const Rect needed = part.examined.grown(margin).intersected(query.limit);
        if (window.contains(needed)) {
            region.area = std::move(part.area);
            region.reachesLimit = !query.limit.contains(extentOf(region.area).grown(fineness.grain));
            break;
        }
        window = widened(document, window, needed).intersected(query.limit);
        if (3 * window.width() * window.height() > query.limit.width() * query.limit.height())
            window = query.limit;
    }
    return region;
}

const Sheet* highestPaint(const Region& region)
{
    const Sheet* atSeed = region.atSeed.empty() ? nullptr : region.atSeed.front();
    const Rect extent = extentOf(region.area);
    Sheets higher;
    for (const Sheet* sheet : region.vicinity->sheets()) {
        if (sheet == atSeed)
            break;
        // An opaque sheet that the rule refuses can show only through a higher one.
        if (sheet->bounds.intersects(extent) && (!sheet->hidesAll() || region.rule.accepts(sheet->look)))
            higher.push_back(sheet);
    }
    const Sheet* found = firstShowing(region, higher);
    return found != nullptr ? found : atSeed;
}

} // namespace spandrel::fill::shape
