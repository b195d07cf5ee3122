#include "core/trace/palette.h"

#include <numeric>

namespace spandrel::trace {
namespace {

constexpr std::size_t mostUnasked = 24;

struct Cluster {
    Tint mean;
    float weight = 0;
    /// No bin beside it holds more.
    bool isPeak = false;

    void add(const Tint& tint, float more)
    {
        weight += more;
        mean = mixed(mean, tint, more / weight);
    }
};

/// A histogram with 32 steps of red, green and blue, and four of alpha.
std::vector<Cluster> binsOf(const Bitmap& image)
{
    const auto indexOf = [](int red, int green, int blue, int alpha) {
        const int index = ((alpha * 32 + red) * 32 + green) * 32 + blue;
        return static_cast<std::size_t>(index);
    };
    const auto stepsOf = [](const Tint& tint) {
        const auto step = [&](std::size_t channel) {
            return std::min(static_cast<int>(tint.channels[channel]), 255) / 8;
        };
        return std::array{step(0), step(1), step(2), step(3) / 8};
    };
    std::vector<Cluster> bins(indexOf(0, 0, 0, 4));
    const int stride = 1 + static_cast<int>(std::sqrt(static_cast<double>(image.pixels.size()) / 1e6));
    for (int y = 0; y < image.height; y += stride) {
        stopIfCancelled();
        for (int x = y / stride % stride; x < image.width; x += stride) {
            const Setting setting = settingOf(image, {x, y});
            const Tint tint = Tint::at(image, {x, y});
            const auto [red, green, blue, alpha] = stepsOf(tint);
            bins[indexOf(red, green, blue, alpha)].add(tint, setting == Setting::Flat     ? 1
                                                             : setting == Setting::Detail ? 0.1F
                                                                                          : 1e-4F);
        }
    }
    std::vector<Cluster> used;
    for (Cluster bin : bins) {
        if (bin.weight == 0)
            continue;
        const auto [red, green, blue, alpha] = stepsOf(bin.mean);
        const auto beside = [](int step, int way) { return std::clamp(step + way % 3 - 1, 0, 31); };
        float most = 0;
        for (int way = 0; way < 27; ++way)
            most = std::max(
                most, bins[indexOf(beside(red, way), beside(green, way / 3), beside(blue, way / 9), alpha)].weight);
        bin.isPeak = bin.weight >= most;
        used.push_back(bin);
    }
    return used;
}

/// Each next colour is the one whose absence would make the largest error.
std::vector<Tint> seedsOf(const std::vector<Cluster>& bins, std::size_t most)
{
    const float total =
        std::accumulate(bins.begin(), bins.end(), 0.0F, [](float sum, const Cluster& bin) { return sum + bin.weight; });
    const Cluster& heaviest = *std::ranges::max_element(bins, {}, &Cluster::weight);
    const float leastWeight = std::min(heaviest.weight / 100, std::max(6.0F, total / 20'000));
    std::vector<float> errors(bins.size(), 4 * 255 * 255);
    std::vector<Tint> seeds;
    const auto take = [&](const Tint& seed) {
        seeds.push_back(seed);
        for (std::size_t i = 0; i < bins.size(); ++i)
            errors[i] = std::min(errors[i], bins[i].mean.squaredDistance(seed));
    };
    if (bins.front().mean.channels[3] < 8)
        take({});
    for (std::size_t left = most == 0 ? mostUnasked : most; left > 0; --left) {
        const Cluster* best = seeds.empty() ? &heaviest : nullptr;
        float largest = 0;
        for (std::size_t i = 0; i < bins.size(); ++i) {
            // The flank of a peak is its noise, unless it is far enough out to be a gradient.
            const float apart = bins[i].isPeak ? (most == 0 ? 18 : 8) : (most == 0 ? 48 : 28);
            if (bins[i].weight >= leastWeight && errors[i] > apart * apart && bins[i].weight * errors[i] > largest) {
                largest = bins[i].weight * errors[i];
                best = &bins[i];
            }
        }
        if (best == nullptr)
            break;
        take(best->mean);
    }
    return seeds;
}

} // namespace

std::size_t nearestIn(const std::vector<Tint>& palette, const Tint& tint)
{
    std::size_t nearest = 0;
    float least = std::numeric_limits<float>::max();
    for (std::size_t i = 0; i < palette.size(); ++i) {
        if (const float error = tint.squaredDistance(palette[i]); error < least) {
            least = error;
            nearest = i;
        }
    }
    return nearest;
}

std::vector<Tint> paletteOf(const Bitmap& image, std::size_t most)
{
    const std::vector<Cluster> bins = binsOf(image);
    std::vector<Tint> palette = seedsOf(bins, most);
    const bool hasClear = palette.front().channels[3] == 0;
    std::vector<Cluster> clusters;
    // K-means, in which strays count for little, so that a flat colour comes out as it is.
    for (int round = 0; round < 6; ++round) {
        stopIfCancelled();
        clusters.assign(palette.size(), {});
        for (const Cluster& bin : bins) {
            const std::size_t nearest = nearestIn(palette, bin.mean);
            clusters[nearest].add(bin.mean, bin.weight / (1 + bin.mean.squaredDistance(palette[nearest]) / 200));
        }
        for (std::size_t i = hasClear ? 1 : 0; i < palette.size(); ++i)
            palette[i] = clusters[i].weight > 0 ? clusters[i].mean : palette[i];
    }
    for (std::size_t i = 0; i < palette.size(); ++i)
        clusters[i].mean = palette[i];
    std::ranges::sort(clusters, std::greater(), &Cluster::weight);
    std::ranges::transform(clusters, palette.begin(), &Cluster::mean);
    return palette;
}

} // namespace spandrel::trace
