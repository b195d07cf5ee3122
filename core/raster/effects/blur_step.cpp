#include "core/raster/effects/primitive_steps.h"
#include "core/raster/effects/resampling.h"

#include <numeric>

namespace spandrel::raster::effects {
namespace {

/// A wider blur is made at a coarser level. Enlarging one half as wide again is within a level of the truth.
constexpr double widestDeviation = 5;

/// What is left to do at a level, where reducing and enlarging blur a little themselves.
double remainingDeviation(double deviation, int level, int finest)
{
    const double reducing = (1 - std::ldexp(1.0, -2 * level)) / 12;
    const double done = finest > 0 && level == finest ? reducing + splineVariance : 0;
    return std::sqrt(std::max(deviation * deviation - done, 0.0));
}

/// The taps lie within three deviations.
int radiusOf(double deviation)
{
    return deviation > 0.1 ? std::max(static_cast<int>(3 * std::min(deviation, widestDeviation)), 1) : 0;
}

Taps gaussianTaps(double deviation, std::size_t spacing)
{
    const int radius = radiusOf(deviation);
    std::vector<double> weights;
    for (int i = -radius; i <= radius; ++i)
        weights.push_back(i == 0 ? 1 : std::exp(-i * i / (2 * deviation * deviation)));
    const double sum = std::accumulate(weights.begin(), weights.end(), 0.0);
    Taps taps;
    for (std::size_t i = 0; i < weights.size(); ++i)
        taps.add(i * spacing, weights[i] / sum);
    return taps;
}

} // namespace

StepPtr stepOf(const StepSite& site, const primitive::GaussianBlur& blur)
{
    if (radiusOf(blur.deviation.x) == 0 && radiusOf(blur.deviation.y) == 0)
        return stepOf(site, primitive::Merge{});
    const Level finest = Level::fitting(blur.deviation, widestDeviation);
    const StepPtr input = averagedStep(site.workspace, site.inputs[0]);
    return enlargedStep(site, finest, [=](const PlaneMath& math, Level level, const PixelRect& area) {
        const Point whole = level.shrunk(blur.deviation);
        const Point deviation{remainingDeviation(whole.x, level.x, finest.x),
                              remainingDeviation(whole.y, level.y, finest.y)};
        const Pixel radius{radiusOf(deviation.x), radiusOf(deviation.y)};
        const Planes around = input->read(level, grownBy(area, radius));
        const Planes result{area};
        return around.withEachVarying(area, [&](const Plane& plane) {
            const Plane wide = gaussianTaps(deviation.x, 1)
                                   .applied(math.kernels, plane, around.width(), result.width(), around.height());
            return gaussianTaps(deviation.y, result.width())
                .applied(math.kernels, wide, result.width(), result.width(), result.height());
        });
    });
}

} // namespace spandrel::raster::effects
