#include "core/raster/sampling/sample_kernel.h"

#include <numbers>

namespace spandrel::raster::sampling {
namespace {

constexpr double kernelReach = 1.5;
/// The weighted filter is a box with a narrower box on top. This share gives a 3 × 3 grid ½ and eight times 1/16.
constexpr double peakShare = 7.0 / 16;
constexpr double peakWidth = 1.0 / 3;

/// Along one axis: the share of the filter that lies before `x`.
double shareBefore(SampleFilter filter, double x)
{
    if (filter == SampleFilter::Bartlett) {
        const double tail = std::max(0.0, 1 - std::abs(x));
        return x < 0 ? tail * tail / 2 : 1 - tail * tail / 2;
    }
    if (filter == SampleFilter::Gaussian) {
        constexpr double perDeviation = 1 / (0.5 * std::numbers::sqrt2);
        return 0.5 + std::erf(std::clamp(x, -kernelReach, kernelReach) * perDeviation) /
                         (2 * std::erf(kernelReach * perDeviation));
    }
    return std::clamp(x + 0.5, 0.0, 1.0);
}

double positionAtShare(SampleFilter filter, double share)
{
    double low = -kernelReach;
    double high = kernelReach;
    for (int halving = 0; halving < 24; ++halving)
        (shareBefore(filter, (low + high) / 2) < share ? low : high) = (low + high) / 2;
    return low;
}

} // namespace

SampleWeights weightsOf(SampleFilter filter, const Rect& part)
{
    SampleWeights weights{};
    const auto add = [&](double share, double width) {
        const auto along = [&](double from, double to, std::size_t neighbour) {
            const double centre = static_cast<double>(neighbour) - 0.5;
            return shareBefore(filter, (to - centre) / width) - shareBefore(filter, (from - centre) / width);
        };
        for (std::size_t i = 0; i < weights.size(); ++i)
            weights[i] +=
                static_cast<float>(share * along(part.left, part.right, i % 3) * along(part.top, part.bottom, i / 3));
    };
    add(filter == SampleFilter::Weighted ? 1 - peakShare : 1, 1);
    if (filter == SampleFilter::Weighted)
        add(peakShare, peakWidth);
    return weights;
}

Point filterOffset(SampleFilter filter, int index, int count)
{
    if (filter == SampleFilter::Weighted) {
        const int inPeak = static_cast<int>(std::lround(count * peakShare));
        return index < inPeak ? filterOffset(SampleFilter::Box, index, inPeak) * peakWidth
                              : filterOffset(SampleFilter::Box, index - inPeak, count - inPeak);
    }
    // Even steps across and golden-ratio steps down: no two passes share a row or a column.
    const double down = 0.5 + index * std::numbers::phi;
    return {positionAtShare(filter, (index + 0.5) / count), positionAtShare(filter, down - std::floor(down))};
}

} // namespace spandrel::raster::sampling
