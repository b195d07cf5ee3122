#include "core/fill/map/scan_ink.h"

#include "core/trace/ink_rings.h"

#include <mutex>

namespace spandrel::fill::map {
namespace {

/// Line art is mostly bare paper, and what is not ink is nearly all pale and dull.
bool isLineArt(const Bitmap& image, const trace::InkMap& ink)
{
    static constexpr int darkestPaper = 90;
    static constexpr int strongestTint = 80;
    std::size_t bare = 0;
    std::size_t paper = 0;
    for (std::size_t i = 0; i < ink.cover.size(); ++i) {
        if (ink.cover[i] > 16)
            continue;
        const Color color = colorOfArgb(image.pixels[i]);
        const auto [least, most] = std::minmax({color.red, color.green, color.blue});
        ++bare;
        paper += color.alpha < 0.25F || (most >= darkestPaper && most - least <= strongestTint) ? 1U : 0U;
    }
    return 2 * paper > ink.cover.size() && 10 * paper > 9 * bare;
}

std::shared_ptr<const ScanInk> traced(const Bitmap& image)
{
    // In the image's pixels. A fill's edge lies under the ink, where this much does not show.
    static constexpr double smoothing = 0.3;
    static constexpr double speckArea = 4;
    const trace::InkMap ink = trace::inkOf(image);
    if (!isLineArt(image, ink))
        return nullptr;
    const auto solid = std::ranges::count_if(image.pixels, [](std::uint32_t argb) { return argb >> 24U == 255; });
    ScanInk scan{withoutIdleCorners(trace::ringsOf(ink, speckArea), smoothing),
                 {},
                 ink.color,
                 2 * solid > std::ssize(image.pixels)};
    for (const Ring& ring : scan.rings)
        scan.boxes.push_back(boundsOf(ring));
    return scan.rings.empty() ? nullptr : std::make_shared<const ScanInk>(std::move(scan));
}

} // namespace

std::shared_ptr<const ScanInk> scanInkOf(const std::shared_ptr<const Bitmap>& image)
{
    static std::mutex mutex;
    static std::vector<std::pair<std::weak_ptr<const Bitmap>, std::shared_ptr<const ScanInk>>> kept;
    const std::scoped_lock lock(mutex);
    std::erase_if(kept, [](const auto& entry) { return entry.first.expired(); });
    for (const auto& [bitmap, ink] : kept)
        if (bitmap.lock() == image)
            return ink;
    return kept.emplace_back(image, traced(*image)).second;
}

} // namespace spandrel::fill::map
