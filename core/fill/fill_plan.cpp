#include "core/document/failure.h"
#include "core/document/pages.h"
#include "core/fill/pixel_planner.h"
#include "core/fill/shape/flatting.h"
#include "core/fill/shape/many_regions.h"

#include <QCoreApplication>

namespace spandrel::fill {
namespace {

/// For the regions that `choose` takes from the map of each page that meets the area.
std::vector<FillPlan> plansOnPages(const Document& document, const Rect& area, const BucketSettings& settings,
                                   const std::function<std::vector<map::RegionRef>(const map::RegionMap&)>& choose,
                                   const std::atomic<bool>* cancelled)
{
    const CancellationScope scope(cancelled);
    std::vector<FillPlan> plans;
    for (const Page& page : document.pages()) {
        const Document alone = withPrintedPage(document, page);
        const Request request = Request::checked(alone, settings, cancelled);
        if (!alone.page().intersects(area))
            continue;
        const shape::RegionPlanner planner(request);
        if (const auto regions = choose(planner.map()); !regions.empty())
            std::ranges::move(shape::planFlats(planner, regions), std::back_inserter(plans));
    }
    return plans;
}

} // namespace

FillPlan planFill(const Document& document, Point seed, const BucketSettings& settings,
                  const std::atomic<bool>* cancelled)
{
    const Document page = withPrintedPageAt(document, seed);
    if (const Rect box = page.page(); !box.contains(seed) || seed.x == box.right || seed.y == box.bottom)
        throw Failure(QCoreApplication::translate("Bucket", "That point is outside the page, so nothing was filled."));
    const CancellationScope scope(cancelled);
    const Request request = Request::checked(page, settings, cancelled);
    std::optional<FillPlan> plan =
        settings.mode == BucketMode::Shape ? shape::RegionPlanner(request).planAt(seed) : planPixelFill(request, seed);
    if (!plan)
        throw Failure(QCoreApplication::translate(
            "Bucket", "That point has the boundary colour itself, so nothing was filled. Choose one inside it."));
    return std::move(*plan);
}

std::vector<FillPlan> planLasso(const Document& document, std::span<const Point> loop, const BucketSettings& settings,
                                const std::atomic<bool>* cancelled)
{
    const auto inLoop = [&](const map::RegionMap& map) {
        return shape::regionsInside(map, loop, settings.options, cancelled);
    };
    std::vector<FillPlan> plans = plansOnPages(document, boundsOf(loop), settings, inLoop, cancelled);
    if (plans.empty())
        throw Failure(
            QCoreApplication::translate("Bucket", "No region lies wholly inside the loop, so nothing was filled."));
    return plans;
}

std::vector<FillPlan> planFillAll(const Document& document, const BucketSettings& settings,
                                  const std::atomic<bool>* cancelled)
{
    const auto blank = [&](const map::RegionMap& map) { return shape::blankRegions(map, settings.options, cancelled); };
    std::vector<FillPlan> plans = plansOnPages(document, boundsOfPages(document), settings, blank, cancelled);
    if (plans.empty())
        throw Failure(
            QCoreApplication::translate("Bucket", "No closed region is left without colour, so nothing was filled."));
    return plans;
}

Color colorSeenAt(const Document& document, Point point)
{
    const map::Art art(withPrintedPageAt(document, point));
    const Rect spot = Rect::between(point, point).grown(art.precision().flatness);
    const map::PlanarMap planar(spot, art.precision(), art.paintsIn(spot));
    const auto space = WorkingSpace::get(document.rendering.gamma, document.rendering.blendSpace);
    return colorOfArgb(map::colorOf(planar.faceAt(point).stack, *space).argb);
}

} // namespace spandrel::fill
