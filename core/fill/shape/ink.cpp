#include "core/fill/shape/ink.h"

#include "core/color/bitmap.h"

namespace spandrel::fill::shape {
namespace {

bool isDark(std::uint32_t argb)
{
    static constexpr int lightestInk = 80;
    const Color color = colorOfArgb(argb);
    return color.alpha > 0.5F && std::max({color.red, color.green, color.blue}) <= lightestInk;
}

} // namespace

bool isBlank(const map::PaintedArea& paint)
{
    // How far from white a channel may be, on white paper.
    static constexpr float deepestTint = 32;
    const Color color = colorOfArgb(paint.color.argb);
    const float tint =
        paint.opacity * color.alpha * static_cast<float>(255 - std::min({color.red, color.green, color.blue}));
    const bool isGrey = color.red == color.green && color.green == color.blue;
    return !paint.isBucketFill && paint.scanPart != map::ScanPart::Ink &&
           (paint.isPaper || tint <= deepestTint || (isGrey && paint.hasDarkerOutline));
}

bool isBlank(const map::Face& face)
{
    return std::ranges::all_of(face.stack, [](const map::PaintedArea* paint) { return isBlank(*paint); });
}

bool isInk(const map::Face& face)
{
    return std::ranges::any_of(face.stack, [](const map::PaintedArea* paint) {
        return !paint->isBucketFill && !isBlank(*paint) &&
               (paint->isStroke || paint->scanPart == map::ScanPart::Ink ||
                (isDark(paint->color.argb) && paint->opacity >= 0.5F));
    });
}

bool canCoverFills(const map::PaintedArea& paint)
{
    // Other fills are no cover: they come and go without this one being found again.
    return paint.opaque && !paint.soft && !paint.isBucketFill &&
           (paint.group == nullptr || paint.isStroke || !isBlank(paint));
}

bool looksLikeLine(double area, double perimeter, std::uint32_t argb)
{
    static constexpr double widestHalf = 2.5;
    // The perimeter over the mean half width is 16 for a square, and 64 for a strip 14 times as long as it is wide.
    static constexpr double leastStringiness = 64;
    const double halfWidth = area / perimeter;
    return halfWidth < widestHalf || (isDark(argb) && perimeter > leastStringiness * halfWidth);
}

} // namespace spandrel::fill::shape
