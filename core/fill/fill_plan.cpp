#include "core/document/failure.h"
#include "core/fill/planners.h"
#include "core/fill/shape/vicinity.h"

#include <QCoreApplication>

namespace spandrel::fill {

FillPlan planFill(const Document& document, Point seed, const BucketSettings& settings,
                  const std::atomic<bool>* cancelled)
{
    if (!(seed.x >= 0 && seed.x < document.width && seed.y >= 0 && seed.y < document.height))
        throw Failure(QCoreApplication::translate("Bucket", "That point is outside the page, so nothing was filled."));
    const CheckedClick click{document, seed, settings, editableLayerIndex(document, settings.layer), cancelled};
    std::optional<FillPlan> plan = settings.mode == BucketMode::Shape ? planShapeFill(click) : planPixelFill(click);
    if (!plan)
        throw Failure(QCoreApplication::translate(
            "Bucket", "That point has the boundary colour itself, so nothing was filled. Choose one inside it."));
    return std::move(*plan);
}

bool looksLikeLine(const overlay::FilledRings& region, std::uint32_t color)
{
    static constexpr double widestHalf = 2.5;
    static constexpr int lightestInk = 80;
    // The perimeter over the mean half width is 16 for a square, and 64 for a strip 14 times as long as it is wide.
    static constexpr double leastStringiness = 64;
    const double halfWidth = shape::meanHalfWidth(region);
    const Color ink = colorOfArgb(color);
    const bool dark = ink.alpha > 0.5F && std::max({ink.red, ink.green, ink.blue}) <= lightestInk;
    return halfWidth < widestHalf || (dark && shape::perimeterOf(region) > leastStringiness * halfWidth);
}

Color colorSeenAt(const Document& document, Point point)
{
    const shape::Vicinity vicinity(document, Rect::between(point, point).grown(1));
    return colorOfArgb(vicinity.lookOf(vicinity.stackAt(point)).color);
}

} // namespace spandrel::fill
