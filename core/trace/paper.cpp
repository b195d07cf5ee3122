#include "core/trace/paper.h"

#include "core/geometry/cancellation.h"
#include "core/trace/grid.h"

#include <cmath>
#include <deque>

namespace spandrel::trace {
namespace {

/// Light changes by less than this from one block to the next. A sharper fall is the edge of a painted area.
constexpr float steepestFall = 0.88F;

struct Block {
    float luma = 0;
    float grain = 0;
};

/// The level and the spread of the brightest cluster among the samples.
Block brightestOf(std::vector<std::uint8_t>& samples)
{
    std::ranges::sort(samples);
    const auto rank = [&](std::size_t from, double share) {
        return samples[from + static_cast<std::size_t>(share * static_cast<double>(samples.size() - 1 - from))];
    };
    const auto from =
        static_cast<std::size_t>(std::ranges::lower_bound(samples, rank(0, 0.97) * 0.8) - samples.begin());
    // The upper half is measured, since the flanks of lines reach into the lower.
    const float median = rank(from, 0.5);
    return {median, static_cast<float>(rank(from, 0.84)) - median};
}

Grid<Block> blocksOf(std::span<const std::uint8_t> pixels, int width, int height, int side)
{
    Grid<Block> blocks((width + side - 1) / side, (height + side - 1) / side);
    const int step = std::max(1, side / 10);
    std::vector<std::uint8_t> samples;
    blocks.forEachPixel([&](Pixel block) {
        // The last blocks overlap their neighbours, so that each is whole.
        const int right = std::min(width, (block.x + 1) * side);
        const int bottom = std::min(height, (block.y + 1) * side);
        samples.clear();
        for (int y = std::max(0, bottom - side); y < bottom; y += step) {
            for (int x = std::max(0, right - side); x < right; x += step)
                samples.push_back(pixels[static_cast<std::size_t>(std::int64_t{y} * width + x)]);
        }
        blocks[block] = brightestOf(samples);
    });
    return blocks;
}

/// Spreads from a bright block over all the paper that it can reach, and only then across ink, which takes the level
/// of the paper beside it. Also lists the grain of each block of paper.
Grid<float> paperLevels(const Grid<Block>& blocks, std::vector<float>& grains)
{
    std::vector<Pixel> order;
    blocks.forEachPixel([&](Pixel block) { order.push_back(block); });
    // Not the very brightest, which may be a glint.
    const auto seed = order.begin() + std::ssize(order) / 50;
    std::ranges::nth_element(order, seed, std::greater(), [&](Pixel block) { return blocks[block].luma; });
    const float dimmest = blocks[*seed].luma * 0.35F;

    Grid<float> levels(blocks.width, blocks.height, -1);
    std::deque<std::pair<Pixel, float>> waiting{{*seed, blocks[*seed].luma}};
    const auto isPaper = [&](Pixel block, float beside) {
        return blocks[block].luma >= std::max(dimmest, beside * steepestFall);
    };
    while (!waiting.empty()) {
        const auto [block, beside] = waiting.front();
        waiting.pop_front();
        if (levels[block] >= 0)
            continue;
        const float level = levels[block] = isPaper(block, beside) ? blocks[block].luma : beside;
        if (isPaper(block, beside))
            grains.push_back(255 * blocks[block].grain / std::max(level, 1.0F));
        for (const Pixel step : sideSteps) {
            if (const Pixel next = block + step; levels.holds(next) && levels[next] < 0)
                waiting.insert(isPaper(next, level) ? waiting.begin() : waiting.end(), {next, level});
        }
    }
    return levels;
}

/// Each level becomes the median of those around it, so that a block of dense hatching leaves no patch.
Grid<float> withoutOutliers(const Grid<float>& levels)
{
    Grid<float> result = levels;
    levels.forEachPixel([&](Pixel block) {
        std::array<float, 9> around{levels[block]};
        for (std::size_t i = 0; i < aroundSteps.size(); ++i)
            around[i + 1] = levels.nearest(block + aroundSteps[i]);
        std::ranges::nth_element(around, around.begin() + 4);
        result[block] = around[4];
    });
    return result;
}

} // namespace

double replaceLumaByDarkness(std::span<std::uint8_t> pixels, int width, int height)
{
    const int side = std::max(16, std::max(width, height) / 48);
    std::vector<float> grains;
    const Grid<float> levels = withoutOutliers(paperLevels(blocksOf(pixels, width, height, side), grains));

    std::vector<float> gains(static_cast<std::size_t>(levels.width) + 2);
    std::uint8_t* pixel = pixels.data();
    for (int y = 0; y < height; ++y) {
        stopIfCancelled();
        const int row = (y + side - side / 2) / side - 1;
        const float down = static_cast<float>((y + side - side / 2) % side) / static_cast<float>(side);
        for (std::size_t i = 0; i < gains.size(); ++i) {
            const int column = static_cast<int>(i) - 1;
            const float level = std::lerp(levels.nearest({column, row}), levels.nearest({column, row + 1}), down);
            gains[i] = 255 / std::max(level, 64.0F);
        }
        // From the middle of each block to that of the next.
        for (std::size_t i = 0; i + 1 < gains.size(); ++i) {
            const int start = (static_cast<int>(i) - 1) * side + side / 2;
            const float slope = (gains[i + 1] - gains[i]) / static_cast<float>(side);
            for (int x = std::max(start, 0); x < std::min(start + side, width); ++x, ++pixel) {
                const float gain = gains[i] + slope * static_cast<float>(x - start);
                *pixel = static_cast<std::uint8_t>(std::max(0.0F, 255.5F - gain * static_cast<float>(*pixel)));
            }
        }
    }
    const auto median = grains.begin() + std::ssize(grains) / 2;
    std::ranges::nth_element(grains, median);
    return *median;
}

} // namespace spandrel::trace
