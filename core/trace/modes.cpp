#include "core/trace/modes.h"

#include "core/trace/tint.h"

#include <unordered_set>

namespace spandrel::trace {
namespace {

bool isPixelArt(const Bitmap& image)
{
    if (image.pixels.size() > std::size_t{1024} * 1024)
        return false;
    std::unordered_set<std::uint32_t> colors;
    for (const std::uint32_t argb : image.pixels) {
        if (colors.insert(argb >> 24 == 0 ? 0 : argb).second && colors.size() > 256)
            return false;
    }
    // A larger one has too few colours to be antialiased, and more than a black and white scan.
    const int side = std::max(image.width, image.height);
    return side <= 96 || (colors.size() > 2 && colors.size() <= (side <= 384 ? 48 : 12));
}

/// Whether nearly all is paper, ink, or an edge between the two.
bool isLineArt(const Bitmap& image)
{
    struct Sample {
        Tint onWhite;
        bool isFlat;
    };
    std::vector<Sample> samples;
    const int stride = 1 + static_cast<int>(std::sqrt(static_cast<double>(image.pixels.size()) / 40'000));
    for (int y = 0; y < image.height; y += stride) {
        for (int x = y / stride % stride; x < image.width; x += stride) {
            const Tint tint = Tint::at(image, {x, y});
            samples.push_back(
                {tint.plus({{1, 1, 1, 1}}, 255 - tint.channels[3]), settingOf(image, {x, y}) == Setting::Flat});
        }
    }
    std::ranges::sort(samples, {}, [](const Sample& sample) { return sample.onWhite.dot({{1, 2, 1, 0}}); });
    const Tint ink = samples[samples.size() / 500].onWhite;
    const Tint paper = samples[samples.size() * 4 / 5].onWhite;
    std::size_t coloured = 0;
    std::size_t shaded = 0;
    for (const auto& [tint, isFlat] : samples) {
        const float share = tint.shareBetween(paper, ink);
        // Uneven light moves the paper along the grey axis, which is no colour.
        const Tint miss = tint - mixed(paper, ink, share);
        const auto [least, most] = std::minmax({miss.channels[0], miss.channels[1], miss.channels[2]});
        coloured += most - least > 40 || least > 64 ? 1 : 0;
        shaded += isFlat && share > 0.4F && share < 0.75F ? 1 : 0;
    }
    return coloured <= samples.size() / 100 && shaded <= samples.size() / 20 &&
           (ink.squaredDistance(paper) > 60 * 60 || paper.channels[1] > 160);
}

} // namespace

Mode suggestedMode(const Bitmap& image)
{
    return isPixelArt(image) ? Mode::Pixels : isLineArt(image) ? Mode::Ink : Mode::Colors;
}

} // namespace spandrel::trace
