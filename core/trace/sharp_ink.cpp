#include "core/trace/sharp_ink.h"

#include "core/geometry/cancellation.h"
#include "core/trace/limits.h"

#include <array>
#include <numeric>

namespace spandrel::trace {
namespace {

/// Of the Gaussian blur that makes an edge so steep.
double deviationOf(double steepness) { return 0.4 / std::max(steepness, 0.1); }

/// The upper quartile of the rise across the edge, which is that of the edges that are crossed squarely.
double steepnessOf(const InkMap& ink, int level)
{
    std::array<std::size_t, 256> rises{};
    for (int y = 1; y < ink.height; ++y) {
        stopIfCancelled();
        const std::uint8_t* row = &ink.cover[ink.indexOf(0, y)];
        const std::uint8_t* above = row - ink.width;
        for (int x = 1; x < ink.width; ++x) {
            for (const int other : {row[x - 1], above[x]}) {
                if ((other > level) != (row[x] > level))
                    ++rises[static_cast<std::size_t>(std::abs(other - row[x]))];
            }
        }
    }
    const std::size_t total = std::accumulate(rises.begin(), rises.end(), std::size_t{0});
    if (total > longestEdges)
        throw PastLimit(PastLimit::Kind::Edges);
    std::size_t rise = 255;
    for (std::size_t seen = rises[rise]; rise > 0 && 4 * seen < total; seen += rises[rise])
        --rise;
    // Level and upright edges may fall between pixels in any picture. Only if all do is it not antialiased.
    return static_cast<double>(10 * rises[255] >= 9 * total ? rise : std::min<std::size_t>(rise, 216)) / 255;
}

} // namespace

Accuracy accuracyOf(double steepness, double smoothing)
{
    if (steepness > 0.95)
        return {.tolerance = 0.75 * smoothing, .rounding = 1.8};
    const double scale = std::max(1.0, deviationOf(steepness) / 0.8);
    return {.tolerance = 0.18 * scale * smoothing, .rounding = 1.2 * scale};
}

SharpInk sharpened(const InkMap& ink, double threshold, double smoothing)
{
    const int level = std::clamp(static_cast<int>(255 * threshold), 8, 246);
    const double steepness = steepnessOf(ink, level);
    SharpInk sharp{ink, accuracyOf(steepness, smoothing)};
    // An unsharp mask, in 256ths. The contrast is halved, so that its overshoot is not cut off.
    const auto amount = static_cast<int>(256 * std::clamp(5 * (deviationOf(steepness) - 0.47), 0.0, 1.4));
    std::vector<int> columns(static_cast<std::size_t>(ink.width) + 2);
    for (int y = 0; y < ink.height && ink.width > 0; ++y) {
        stopIfCancelled();
        const std::uint8_t* above = &ink.cover[ink.indexOf(0, std::max(y - 1, 0))];
        const std::uint8_t* row = &ink.cover[ink.indexOf(0, y)];
        const std::uint8_t* below = &ink.cover[ink.indexOf(0, std::min(y + 1, ink.height - 1))];
        int* sums = columns.data() + 1;
        for (int x = 0; x < ink.width; ++x)
            sums[x] = above[x] + 2 * row[x] + below[x];
        sums[-1] = sums[0];
        sums[ink.width] = sums[ink.width - 1];
        std::uint8_t* out = &sharp.ink.cover[ink.indexOf(0, y)];
        for (int x = 0; x < ink.width; ++x) {
            const int detail = 16 * row[x] - (sums[x - 1] + 2 * sums[x] + sums[x + 1]);
            const int over = 4096 * (row[x] - level) - 2048 + amount * detail;
            out[x] = static_cast<std::uint8_t>(std::clamp(128 + (over >> 13), 0, 255));
        }
    }
    return sharp;
}

} // namespace spandrel::trace
