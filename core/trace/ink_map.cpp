#include "core/trace/ink_map.h"

#include "core/geometry/cancellation.h"
#include "core/trace/paper.h"

#include <array>
#include <numeric>

namespace spandrel::trace {
namespace {

/// Of 255. Marks fainter than this are stains, not ink, even on an empty page.
constexpr int faintestInk = 48;

std::uint8_t lumaOnWhite(std::uint32_t argb)
{
    const std::uint32_t luma = (77 * (argb >> 16 & 255) + 150 * (argb >> 8 & 255) + 29 * (argb & 255) + 128) >> 8;
    return static_cast<std::uint8_t>(argb >> 24 == 255 ? luma : 255 - ((255 - luma) * (argb >> 24) + 127) / 255);
}

/// A million pixels are enough for a statistic. The step is odd, so that it seldom keeps to a few columns.
std::size_t sampleStepOf(const InkMap& ink) { return ink.cover.size() / 1'000'000 | 1; }

using Histogram = std::array<std::size_t, 256>;

/// The level below which lies `share` of all that is at `from` or above.
int quantile(const Histogram& counts, int from, double share)
{
    const double wanted = share * std::accumulate(counts.begin() + from, counts.end(), 0.0);
    double seen = 0;
    for (int level = from; level < 255; ++level) {
        seen += static_cast<double>(counts[static_cast<std::size_t>(level)]);
        if (seen >= wanted)
            return level;
    }
    return 255;
}

/// The mean colour of the pixels whose cover is at least `least`.
Color colorOfSolidInk(const Bitmap& image, const InkMap& ink, int least)
{
    std::array<std::uint64_t, 3> sum{};
    std::uint64_t count = 0;
    for (std::size_t i = 0, step = sampleStepOf(ink); i < ink.cover.size(); i += step) {
        if (ink.cover[i] < least)
            continue;
        const Color color = colorOfArgb(image.pixels[i]);
        sum = {sum[0] + color.red, sum[1] + color.green, sum[2] + color.blue};
        ++count;
    }
    const auto mean = [&](std::uint64_t total) { return static_cast<std::uint8_t>((total + count / 2) / count); };
    return count == 0 ? Color::black() : Color{mean(sum[0]), mean(sum[1]), mean(sum[2])};
}

} // namespace

InkMap inkOf(const Bitmap& image)
{
    InkMap ink{image.width, image.height, std::vector<std::uint8_t>(image.pixels.size())};
    if (ink.cover.empty())
        return ink;
    std::ranges::transform(image.pixels, ink.cover.begin(), [](std::uint32_t argb) { return lumaOnWhite(argb); });
    const auto isClear = [](std::uint32_t argb) { return argb >> 24 == 0; };
    if (std::ranges::none_of(ink.cover, [](int luma) { return luma < 255 - faintestInk; }) &&
        std::ranges::any_of(image.pixels, isClear))
        std::ranges::transform(image.pixels, ink.cover.begin(),
                               [](std::uint32_t argb) { return static_cast<std::uint8_t>(255 - (argb >> 24)); });

    const double grain = replaceLumaByDarkness(ink.cover, ink.width, ink.height);
    Histogram counts{};
    for (std::size_t i = 0, step = sampleStepOf(ink); i < ink.cover.size(); i += step)
        ++counts[ink.cover[i]];
    const int leastMark = std::clamp(static_cast<int>(5 * grain), faintestInk / 2, 128);
    // Most marked pixels lie on the flanks of lines, so solid ink is near the top. Its own grain lifts that.
    const double depth =
        std::max<double>(quantile(counts, leastMark, 0.93) - grain, std::max(faintestInk, leastMark) * 1.5);
    // Grain is cut from both ends alike, which leaves the edges where they are.
    const double cut = std::min(3 * grain, depth / 4);
    std::array<std::uint8_t, 256> coverOf{};
    for (std::size_t darkness = 0; darkness < coverOf.size(); ++darkness) {
        const double share = (static_cast<double>(darkness) - cut) / (depth - 2 * cut);
        coverOf[darkness] = static_cast<std::uint8_t>(std::lround(255 * std::clamp(share, 0.0, 1.0)));
    }
    stopIfCancelled();
    for (std::uint8_t& level : ink.cover)
        level = coverOf[level];
    ink.color = colorOfSolidInk(
        image, ink, std::clamp<int>(coverOf[static_cast<std::size_t>(quantile(counts, leastMark, 0.93))], 128, 250));
    return ink;
}

} // namespace spandrel::trace
