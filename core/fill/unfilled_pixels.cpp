#include "core/fill/unfilled_pixels.h"

#include "core/document/failure.h"
#include "core/document/pages.h"
#include "core/fill/pixel/pixel_mask.h"
#include "core/scene/render.h"

#include <QCoreApplication>

namespace spandrel::fill {
namespace {

constexpr double mostSurveyedPixels = 4096.0 * 4096;

/// The bare pixels that are connected to `seed`. They are painted over, so that each is taken once.
std::vector<Pixel> takeBarePatch(QImage& picture, Pixel seed, bool crossesCorners)
{
    std::vector<Pixel> patch;
    const auto take = [&](Pixel at) {
        if (!picture.valid(at.x, at.y) || qAlpha(picture.pixel(at.x, at.y)) != 0)
            return;
        picture.setPixel(at.x, at.y, qRgb(0, 0, 0));
        patch.push_back(at);
    };
    take(seed);
    std::size_t next = 0;
    while (next < patch.size()) {
        stopIfCancelled();
        const Pixel at = patch[next++];
        for (const int dy : {-1, 0, 1})
            for (const int dx : {-1, 0, 1})
                if (crossesCorners || dx == 0 || dy == 0)
                    take({at.x + dx, at.y + dy});
    }
    return patch;
}

/// Nothing if the patch reaches the picture's edge.
std::optional<UnfilledRegion> enclosedPatch(const std::vector<Pixel>& patch, QSize picture)
{
    const auto [left, right] = std::ranges::minmax(patch, {}, &Pixel::x);
    const auto [top, bottom] = std::ranges::minmax(patch, {}, &Pixel::y);
    if (left.x == 0 || top.y == 0 || right.x == picture.width() - 1 || bottom.y == picture.height() - 1)
        return std::nullopt;
    pixel::PixelMask mask(right.x - left.x + 1, bottom.y - top.y + 1);
    for (const Pixel at : patch)
        mask.insert({at.x - left.x, at.y - top.y});
    const Point corner{static_cast<double>(left.x), static_cast<double>(top.y)};
    return UnfilledRegion{mask.outline().transformed(Transform::translation(corner)), {top.x + 0.5, top.y + 0.5}};
}

void addUnfilledPixels(const Document& bare, const Page& page, bool crossesCorners,
                       std::vector<UnfilledRegion>& unfilled)
{
    if (page.width * page.height > mostSurveyedPixels)
        throw Failure(QCoreApplication::translate("Fill", "Empty pixels can be shown on pages of up to 4096 × 4096."));
    const PixelRect area = PixelRect::covering(page.box(), PixelRect{}.grown(1 << 29));
    const Point corner = area.toRect().topLeft();
    QImage picture =
        renderImage(bare, {{}, area}, raster::PixelLayout::Argb32, {.cancelled = CancellationScope::current()});
    for (int y = 0; y < picture.height(); ++y) {
        stopIfCancelled();
        for (int x = 0; x < picture.width(); ++x) {
            if (qAlpha(picture.pixel(x, y)) != 0)
                continue;
            if (const auto found = enclosedPatch(takeBarePatch(picture, {x, y}, crossesCorners), picture.size()))
                unfilled.push_back({found->region.transformed(Transform::translation(corner)), found->inside + corner});
        }
    }
}

} // namespace

std::vector<UnfilledRegion> unfilledPixels(const Document& document, bool crossesCorners,
                                           const std::atomic<bool>* cancelled)
{
    const CancellationScope scope(cancelled);
    Document bare = document;
    bare.background = Color::transparent();
    std::vector<UnfilledRegion> unfilled;
    for (const Page& page : document.pages())
        addUnfilledPixels(bare, page, crossesCorners, unfilled);
    return unfilled;
}

} // namespace spandrel::fill
