#include "core/document/failure.h"
#include "core/fill/pixel_planner.h"
#include "core/fill/shape/flatting.h"
#include "core/fill/shape/many_regions.h"

#include <QCoreApplication>

namespace spandrel::fill {

FillPlan planFill(const Document& document, Point seed, const BucketSettings& settings,
                  const std::atomic<bool>* cancelled)
{
    if (!(seed.x >= 0 && seed.x < document.width && seed.y >= 0 && seed.y < document.height))
        throw Failure(QCoreApplication::translate("Bucket", "That point is outside the page, so nothing was filled."));
    const CancellationScope scope(cancelled);
    const Request request = Request::checked(document, settings, cancelled);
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
    const CancellationScope scope(cancelled);
    const Request request = Request::checked(document, settings, cancelled);
    const shape::RegionPlanner planner(request);
    const auto regions = shape::regionsInside(planner.map(), loop, settings.options, cancelled);
    if (regions.empty())
        throw Failure(
            QCoreApplication::translate("Bucket", "No region lies wholly inside the loop, so nothing was filled."));
    return shape::planFlats(planner, regions);
}

std::vector<FillPlan> planFillAll(const Document& document, const BucketSettings& settings,
                                  const std::atomic<bool>* cancelled)
{
    const CancellationScope scope(cancelled);
    const Request request = Request::checked(document, settings, cancelled);
    const shape::RegionPlanner planner(request);
    const auto regions = shape::blankRegions(planner.map(), settings.options, cancelled);
    if (regions.empty())
        throw Failure(
            QCoreApplication::translate("Bucket", "No closed region is left without colour, so nothing was filled."));
    return shape::planFlats(planner, regions);
}

Color colorSeenAt(const Document& document, Point point)
{
    const map::Art art(document);
    const Rect spot = Rect::between(point, point).grown(art.precision().flatness);
    const map::PlanarMap planar(spot, art.precision(), art.paintsIn(spot));
    const auto space = WorkingSpace::get(document.rendering.gamma, document.rendering.blendSpace);
    return colorOfArgb(map::colorOf(planar.faceAt(point).stack, *space).argb);
}

} // namespace spandrel::fill
