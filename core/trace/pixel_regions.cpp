#include "core/trace/color_regions.h"
#include "core/trace/grid.h"

#include <unordered_map>

namespace spandrel::trace {
namespace {

constexpr std::uint16_t unpainted = 0xffff;
using ColorIndices = Grid<std::uint16_t>;

ColorIndices indexColors(const Bitmap& image, std::vector<Color>& colors)
{
    ColorIndices indices(image.width, image.height, unpainted);
    std::unordered_map<std::uint32_t, std::uint16_t> known;
    indices.forEachPixel([&](Pixel p) {
        const std::uint32_t argb = image.pixels[indices.indexOf(p)];
        if (argb >> 24 == 0)
            return;
        const auto [entry, isNew] = known.try_emplace(argb, static_cast<std::uint16_t>(colors.size()));
        if (isNew)
            colors.push_back(colorOfArgb(argb));
        if (colors.size() > mostPixelColors)
            throw PastLimit(PastLimit::Kind::PixelColors);
        indices[p] = entry->second;
    });
    return indices;
}

/// The corners of the ring that passes along the top of a pixel. Each pixel whose top it passes is marked.
Ring ringAbove(Pixel start, const ColorIndices& indices, std::vector<bool>& walked)
{
    const auto isOwn = [&](Pixel p) { return indices.valueOr(p, unpainted) == indices[start]; };
    Ring corners;
    Crack crack{start, 0};
    do {
        if (crack.heading == 0)
            walked[indices.indexOf(crack.right())] = true;
        const Crack ahead = crack.turned(0);
        crack = crack.turned(!isOwn(ahead.right()) ? 1 : isOwn(ahead.left()) ? 3 : 0);
        if (crack != ahead)
            corners.push_back(crack.start());
    } while (crack != Crack{start, 0});
    return corners;
}

} // namespace

ColorRegions pixelRegionsOf(const Bitmap& image)
{
    ColorRegions result;
    const ColorIndices indices = indexColors(image, result.colors);
    for (std::size_t color = 0; color < result.colors.size(); ++color)
        result.regions.push_back({color, {}});
    std::vector<bool> walked(image.pixels.size());
    std::size_t corners = 0;
    indices.forEachPixel([&](Pixel p) {
        if (indices[p] == unpainted || indices.valueOr({p.x, p.y - 1}, unpainted) == indices[p] ||
            walked[indices.indexOf(p)])
            return;
        const Ring ring = ringAbove(p, indices, walked);
        corners += ring.size();
        if (corners > mostPixelCorners)
            throw PastLimit(PastLimit::Kind::PixelCorners);
        result.regions[indices[p]].path.append(Path::polygon(ring));
    });
    return result;
}

} // namespace spandrel::trace
