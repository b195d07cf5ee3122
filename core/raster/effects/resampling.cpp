#include "core/raster/effects/resampling.h"

#include <numeric>

namespace spandrel::raster::effects {
namespace {

/// An edge that a threshold moves by half a pixel then moves a blur by under two levels of 255.
constexpr int mostHalvingsAveraged = 3;

Planes reduced(const PlaneKernels& kernels, const Planes& fine, const PixelRect& area)
{
    const Planes result{area};
    const std::size_t across = fine.width() / result.width();
    const std::size_t down = fine.height() / result.height();
    Taps rows;
    for (std::size_t row = 0; row < down; ++row)
        rows.add(row * fine.width(), 1.0 / static_cast<double>(across * down));
    return fine.withEachVarying(area, [&](const Plane& plane) {
        const Plane flat = rows.applied(kernels, plane, down * fine.width(), fine.width(), result.height());
        Plane out = Plane::unfilled(result.count());
        for (std::size_t i = 0; i < result.count(); ++i)
            out.data()[i] = std::accumulate(flat.data() + i * across, flat.data() + (i + 1) * across, 0.0F);
        return out;
    });
}

/// For each pixel of a fine row or column, the four coarse ones that make it.
struct SplineTaps {
    SplineTaps(int from, int to, int halvings, bool smooths)
    {
        for (int fine = from; fine < to; ++fine) {
            const double position = std::ldexp(fine + 0.5, -halvings) - 0.5;
            const double before = std::floor(position);
            const auto t = static_cast<float>(position - before);
            const float u = 1 - t;
            if (fine == from)
                first = static_cast<int>(before) - 1;
            starts.push_back(static_cast<std::size_t>(static_cast<int>(before) - 1 - first));
            weights.push_back(smooths ? std::array{u * u * u / 6, (4 + t * t * (3 * t - 6)) / 6,
                                                   (4 + u * u * (3 * u - 6)) / 6, t * t * t / 6}
                                      : std::array{0.0F, u, t, 0.0F});
        }
    }

    int end() const { return first + static_cast<int>(starts.back()) + 4; }

    int first = 0;
    std::vector<std::size_t> starts;
    std::vector<std::array<float, 4>> weights;
};

Plane enlargedPlane(const PlaneKernels& kernels, const Plane& plane, const Planes& coarse, const SplineTaps& across,
                    const SplineTaps& down)
{
    const std::size_t width = across.starts.size();
    const Plane wide = Plane::unfilled(width * coarse.height());
    for (std::size_t y = 0; y < coarse.height(); ++y)
        for (std::size_t x = 0; x < width; ++x) {
            const float* in = plane.data() + y * coarse.width() + across.starts[x];
            const std::array<float, 4>& k = across.weights[x];
            wide.data()[y * width + x] = (k[0] * in[0] + k[1] * in[1]) + (k[2] * in[2] + k[3] * in[3]);
        }
    Plane result = Plane::unfilled(width * down.starts.size());
    for (std::size_t y = 0; y < down.starts.size(); ++y) {
        const float* top = wide.data() + down.starts[y] * width;
        const std::array runs{top, top + width, top + 2 * width, top + 3 * width};
        kernels.sum(result.data() + y * width, runs.data(), down.weights[y].data(), runs.size(), 0, width);
    }
    return result;
}

} // namespace

StepPtr averagedStep(Workspace& workspace, const StepPtr& input)
{
    if (input->isLinear) {
        input->keep();
        return input;
    }
    const StepSite site{workspace, {input->extent().bounds, input->extent().needed}};
    StepPtr step = site.make([input](const PlaneMath& math, Level level, const PixelRect& area) {
        const Level halvings{std::min(level.x, mostHalvingsAveraged), std::min(level.y, mostHalvingsAveraged)};
        if (halvings == Level{})
            return input->read(level, area);
        // One of the input's tiles at a time.
        const Pixel block{tileSide >> halvings.x, tileSide >> halvings.y};
        const Pixel factor{1 << halvings.x, 1 << halvings.y};
        const PixelRect inRange = area.intersected(PixelRect{}.grown(1 << 26));
        std::vector<Planes> pieces;
        for (int top = inRange.top & -block.y; top < inRange.bottom; top += block.y)
            for (int left = inRange.left & -block.x; left < inRange.right; left += block.x) {
                const PixelRect part = area.intersected({left, top, left + block.x, top + block.y});
                if (part.isEmpty())
                    continue;
                const PixelRect fine{part.left * factor.x, part.top * factor.y, part.right * factor.x,
                                     part.bottom * factor.y};
                pieces.push_back(
                    reduced(math.kernels, input->read({level.x - halvings.x, level.y - halvings.y}, fine), part));
            }
        return Planes::assembled(area, pieces);
    });
    step->keep();
    return step;
}

Planes enlarged(const PlaneKernels& kernels, const Step& step, Level from, Level smoothed, Level to,
                const PixelRect& area)
{
    const SplineTaps across(area.left, area.right, from.x - to.x, from.x > 0 && from.x == smoothed.x);
    const SplineTaps down(area.top, area.bottom, from.y - to.y, from.y > 0 && from.y == smoothed.y);
    const Planes coarse = step.read(from, {across.first, down.first, across.end(), down.end()});
    return coarse.withEachVarying(
        area, [&](const Plane& plane) { return enlargedPlane(kernels, plane, coarse, across, down); });
}

StepPtr enlargedStep(const StepSite& site, Level finest, Step::Computation compute)
{
    if (finest == Level{})
        return site.make(std::move(compute));
    const StepPtr small = StepSite{site.workspace, {site.extent.bounds, site.extent.needed}}.make(std::move(compute));
    small->keep();
    return site.make([small, finest](const PlaneMath& math, Level level, const PixelRect& area) {
        return enlarged(math.kernels, *small, level.coarsest(finest), finest, level, area);
    });
}

} // namespace spandrel::raster::effects
