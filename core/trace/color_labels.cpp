#include "core/trace/color_labels.h"

#include "core/trace/limits.h"
#include "core/trace/palette.h"

#include <numeric>

namespace spandrel::trace {
namespace {

constexpr float closeEnough = 24 * 24;

Labels nearestLabels(const Bitmap& image, const std::vector<Tint>& palette)
{
    Labels labels(image.width, image.height);
    std::size_t edges = 0;
    labels.forEachPixel([&](Pixel p) {
        const std::size_t i = labels.indexOf(p);
        const bool repeats = i > 0 && image.pixels[i] == image.pixels[i - 1];
        labels[p] =
            repeats ? labels.values[i - 1] : static_cast<std::uint8_t>(nearestIn(palette, Tint::of(image.pixels[i])));
        edges += (p.x > 0 && labels[p] != labels.values[i - 1] ? 1U : 0U) +
                 (p.y > 0 && labels[p] != labels[{p.x, p.y - 1}] ? 1U : 0U);
        if (edges > longestEdges)
            throw PastLimit(PastLimit::Kind::Edges);
    });
    return labels;
}

struct Mixture {
    std::uint8_t greaterPart = 0;
    float error = std::numeric_limits<float>::max();
};

/// The best mixture of one of `firsts` with one of `seconds`.
Mixture unmixed(const Tint& tint, const std::vector<Tint>& palette, std::span<const std::uint8_t> firsts,
                std::span<const std::uint8_t> seconds)
{
    Mixture best;
    for (const std::uint8_t first : firsts) {
        for (const std::uint8_t second : seconds) {
            const float share = tint.shareBetween(palette[first], palette[second]);
            const float error = tint.squaredDistance(mixed(palette[first], palette[second], share));
            if (error < best.error)
                best = {share < 0.5F ? first : second, error};
        }
    }
    return best;
}

} // namespace

Labels labelsOf(const Bitmap& image, const std::vector<Tint>& palette)
{
    constexpr std::uint8_t doubtful = 255;
    Labels labels = nearestLabels(image, palette);
    Labels sure = labels;
    std::vector<Pixel> doubts;
    labels.forEachPixel([&](Pixel p) {
        const auto isAlike = [&](Pixel step) { return labels.nearest(p + step) == labels[p]; };
        if (std::ranges::all_of(sideSteps, isAlike))
            return;
        const Setting setting = settingOf(image, p);
        if (setting == Setting::Mixed ||
            (setting == Setting::Detail && Tint::at(image, p).squaredDistance(palette[labels[p]]) > closeEnough)) {
            sure[p] = doubtful;
            doubts.push_back(p);
        }
    });
    std::vector<std::uint8_t> all(palette.size());
    std::iota(all.begin(), all.end(), 0);
    std::vector<std::uint8_t> near;
    for (const Pixel p : doubts) {
        stopIfCancelled();
        near.clear();
        for (int i = 0; i < 25; ++i) {
            const std::uint8_t label = sure.valueOr(p + Pixel{i % 5 - 2, i / 5 - 2}, doubtful);
            if (label != doubtful && std::ranges::find(near, label) == near.end())
                near.push_back(label);
        }
        if (near.empty())
            continue;
        const Tint tint = Tint::at(image, p);
        const Mixture local = unmixed(tint, palette, near, near);
        // A line may be too thin to show its own colour anywhere near.
        const Mixture any = local.error > 2 * closeEnough ? unmixed(tint, palette, near, all) : local;
        labels[p] = 4 * any.error < local.error ? any.greaterPart : local.greaterPart;
    }
    return labels;
}

} // namespace spandrel::trace
