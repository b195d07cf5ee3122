#include "core/raster/effects/primitive_steps.h"
#include "core/raster/effects/resampling.h"
#include "core/raster/lanes.h"

namespace spandrel::raster::effects {
namespace {

/// A larger radius is worked at a coarser level, which softens the edge by a five-hundredth of the radius.
constexpr double largestExactRadius = 1024;

Plane transposed(const Plane& plane, std::size_t width, std::size_t height)
{
    Plane result = Plane::unfilled(width * height);
    const auto in = [&](std::size_t x, std::size_t y) { return plane.data() + y * width + x; };
    const auto out = [&](std::size_t x, std::size_t y) { return result.data() + x * height + y; };
    // Four rows at a time, so that each store is a whole vector.
    std::size_t y = 0;
    for (; y + 4 <= height; y += 4)
        for (std::size_t x = 0; x < width; ++x) {
            const FourFloats column{*in(x, y), *in(x, y + 1), *in(x, y + 2), *in(x, y + 3)};
            std::memcpy(out(x, y), &column, sizeof column);
        }
    for (; y < height; ++y)
        for (std::size_t x = 0; x < width; ++x)
            *out(x, y) = *in(x, y);
    return result;
}

/// Row i of the result is the extreme of `window` rows from the plane's row i. By van Herk's method: the windows of a
/// block of rows overlap, so each is a running extreme from the overlap upwards with another from there downwards.
Plane slidDown(const PlaneKernels& kernels, const Plane& plane, std::size_t width, std::size_t height,
               std::size_t window, bool greater)
{
    Plane result = Plane::unfilled(width * height);
    const Plane running = Plane::unfilled(width);
    const auto in = [&](std::size_t row) { return plane.data() + row * width; };
    const auto out = [&](std::size_t row) { return result.data() + row * width; };
    const auto mix = [&](float* to, const float* a, const float* b) { kernels.extreme(to, a, b, greater, width); };
    for (std::size_t block = 0; block < height; block += window) {
        const std::size_t last = std::min(block + window, height) - 1;
        std::copy_n(in(last), width, out(last));
        for (std::size_t row = last + 1; row < block + window; ++row)
            mix(out(last), out(last), in(row));
        for (std::size_t row = last; row-- > block;)
            mix(out(row), out(row + 1), in(row));
        std::copy_n(in(block + window - 1), width, running.data());
        for (std::size_t row = block + 1; row <= last; ++row) {
            mix(running.data(), running.data(), in(row + window - 1));
            mix(out(row), out(row), running.data());
        }
    }
    return result;
}

/// Dilates or erodes along one axis.
struct Sweep {
    bool isVertical = false;
    bool dilates = false;

    int start(const PixelRect& area) const { return isVertical ? area.top : area.left; }
    int end(const PixelRect& area) const { return isVertical ? area.bottom : area.right; }
    PixelRect stretch(const PixelRect& area, int from, int to) const
    {
        return isVertical ? PixelRect{area.left, from, area.right, to} : PixelRect{from, area.top, to, area.bottom};
    }
    Planes movedTo(Planes pixels, int from) const
    {
        pixels.area = stretch(pixels.area, from, from + end(pixels.area) - start(pixels.area));
        return pixels;
    }

    /// The extreme of each window that slides along `strip`, as many as there are pixels along `area`.
    Planes extremes(const PlaneKernels& kernels, const Planes& strip, const PixelRect& area) const
    {
        const std::size_t width = Planes{area}.width();
        const std::size_t height = Planes{area}.height();
        return strip.withEachVarying(area, [&](const Plane& plane) {
            if (isVertical)
                return slidDown(kernels, plane, width, height, strip.height() - height + 1, dilates);
            // Turned, so that it too runs on whole vectors.
            const Plane turned = transposed(plane, strip.width(), height);
            return transposed(slidDown(kernels, turned, height, width, strip.width() - width + 1, dilates), height,
                              width);
        });
    }
};

StepPtr sweptStep(const StepSite& site, Sweep sweep, double gridRadius)
{
    const StepPtr& input = site.keptInput();
    // The extreme of a whole tile along the axis. It is the same for all the windows that take in that tile.
    const auto summary = [input, sweep, owner = std::make_shared<char>(), &workspace = site.workspace](Level level,
                                                                                                       Pixel tile) {
        const PixelRect whole{tile.x * tileSide, tile.y * tileSide, (tile.x + 1) * tileSide, (tile.y + 1) * tileSide};
        return workspace.tiles.get({owner.get(), level.x, level.y, tile.x, tile.y}, [&] {
            return sweep.extremes(workspace.kernels, input->read(level, whole), sweep.stretch(whole, 0, 1));
        });
    };
    return site.make([=](const PlaneMath& math, Level level, const PixelRect& area) {
        const auto radius = static_cast<int>(
            std::min(std::round(std::ldexp(gridRadius, sweep.isVertical ? -level.y : -level.x)), largestExactRadius));
        if (radius == 0)
            return input->read(level, area);
        const int from = sweep.start(area) - radius;
        const int to = sweep.end(area) + radius;
        // The tiles that lie wholly inside every window count as one pixel each.
        const int firstWhole = tileOf(sweep.end(area) - 1 - radius) + 1;
        const int endOfWhole = tileOf(sweep.start(area) + radius);
        if (firstWhole >= endOfWhole)
            return sweep.extremes(math.kernels, input->read(level, sweep.stretch(area, from, to)), area);
        std::vector pieces{input->read(level, sweep.stretch(area, from, firstWhole * tileSide))};
        int reached = firstWhole * tileSide;
        const Sweep sideways{!sweep.isVertical};
        for (int along = firstWhole; along < endOfWhole; ++along, ++reached)
            for (int across = tileOf(sideways.start(area)); across <= tileOf(sideways.end(area) - 1); ++across)
                pieces.push_back(sweep.movedTo(
                    summary(level, sweep.isVertical ? Pixel{across, along} : Pixel{along, across}), reached));
        pieces.push_back(sweep.movedTo(input->read(level, sweep.stretch(area, endOfWhole * tileSide, to)), reached));
        const PixelRect strip = sweep.stretch(area, from, sweep.end(pieces.back().area));
        return sweep.extremes(math.kernels, Planes::assembled(strip, pieces), area);
    });
}

} // namespace

StepPtr stepOf(const StepSite& site, const primitive::Morphology& morphology)
{
    const Point radius = morphology.radius;
    const Extent whole{site.extent.bounds, site.extent.needed.grown({0, radius.y})};
    const StepPtr across = sweptStep({site.workspace, whole, site.inputs}, {false, morphology.dilates}, radius.x);
    const StepPtr both = sweptStep({site.workspace, whole, {across}}, {true, morphology.dilates}, radius.y);
    return enlargedStep(
        site, Level::fitting(radius, largestExactRadius),
        [both](const PlaneMath&, Level level, const PixelRect& area) { return both->read(level, area); });
}

} // namespace spandrel::raster::effects
