#include "core/raster/effects/primitive_steps.h"
#include "core/raster/effects/resampling.h"

#include <numbers>

namespace spandrel::raster::effects {
namespace {

/// A kernel that spans more pixels is applied at a coarser level.
constexpr double widestKernel = 256;

/// Between a kernel's cells, in a level's pixels.
Pixel spacingOf(Point unit, Level level)
{
    const auto whole = [](double length) {
        return static_cast<int>(std::clamp(std::round(length), 1.0, widestKernel));
    };
    return {whole(level.shrunk(unit).x), whole(level.shrunk(unit).y)};
}

LitRow::Vector singlePrecision(Point p, double z)
{
    constexpr double farthest = 1e15;
    const auto held = [&](double value) { return static_cast<float>(std::clamp(value, -farthest, farthest)); };
    return {held(p.x), held(p.y), held(z)};
}

/// All that is the same for every row.
LitRow litSurface(const primitive::Lighting& lighting, Level level)
{
    constexpr double radiansPerDegree = std::numbers::pi / 180;
    const primitive::Light& light = lighting.light;
    LitRow row{.reflectance = static_cast<float>(lighting.reflectance),
               .specularExponent = lighting.isSpecular ? static_cast<float>(lighting.specularExponent) : 0};
    if (light.kind == primitive::Light::Kind::Distant) {
        const Point tilt = direction(light.elevation * radiansPerDegree);
        row.toLight = singlePrecision(direction(light.azimuth * radiansPerDegree) * tilt.x, tilt.y);
        return row;
    }
    row.pixelWidth = static_cast<float>(level.pixelSize().x);
    row.surfaceScale = static_cast<float>(lighting.surfaceScale);
    if (light.kind == primitive::Light::Kind::Spot) {
        const Point flat = light.pointsAt - light.position;
        const double drop = light.pointsAtZ - light.z;
        const double size = std::max(std::hypot(flat.x, flat.y, drop), 1e-30);
        row.isSpot = true;
        row.spotAxis = singlePrecision(flat / size, drop / size);
        row.focus = static_cast<float>(light.focus);
        row.coneCosine = static_cast<float>(std::max(std::cos(light.coneAngle.value_or(90) * radiansPerDegree), 0.0));
    }
    return row;
}

/// Sobel's kernel: the difference across `step`, smoothed along `side`.
Taps slopeTaps(std::size_t step, std::size_t side, double factor)
{
    Taps taps;
    for (std::size_t i = 0; i < 3; ++i) {
        const double weight = (i == 1 ? 2 : 1) * factor / 4;
        taps.add(i * side, weight);
        taps.add(i * side + 2 * step, -weight);
    }
    return taps;
}

} // namespace

StepPtr stepOf(const StepSite& site, const primitive::ConvolveMatrix& matrix)
{
    const Level finest = Level::fitting({matrix.unit.x * matrix.columns, matrix.unit.y * matrix.rows}, widestKernel);
    const StepPtr& input = site.keptInput();
    return enlargedStep(site, finest, [=](const PlaneMath& math, Level level, const PixelRect& area) {
        const Pixel spacing = spacingOf(matrix.unit, level);
        Planes around =
            input->read(level, {area.left - matrix.targetX * spacing.x, area.top - matrix.targetY * spacing.y,
                                area.right + (matrix.columns - 1 - matrix.targetX) * spacing.x,
                                area.bottom + (matrix.rows - 1 - matrix.targetY) * spacing.y});
        Taps taps;
        // The kernel is turned by half a turn.
        auto weight = matrix.kernel.rbegin();
        for (int row = 0; row < matrix.rows; ++row)
            for (int column = 0; column < matrix.columns; ++column)
                taps.add(around.indexOf(around.area.left + column * spacing.x, around.area.top + row * spacing.y),
                         std::clamp(*weight++ / matrix.divisor, -1e30, 1e30));
        constexpr std::size_t tapsPerStep = 16;
        TileStore::spend(around.isUniform() ? 0 : math.count * taps.weights.size() / tapsPerStep);
        Planes result{area};
        const auto bias = static_cast<float>(matrix.bias);
        const auto convolved = [&](const Plane& plane, const Plane& biased) {
            const Plane sum = taps.applied(math.kernels, plane, around.width(), result.width(), result.height());
            return math.clamped(sum, biased, bias);
        };
        if (matrix.preserveAlpha)
            around = PlaneMath{math.kernels, around.count()}.straightened(around);
        result.channels[3] =
            matrix.preserveAlpha ? input->read(level, area).alpha() : convolved(around.alpha(), Plane(1));
        for (std::size_t i = 0; i < 3; ++i)
            result.channels[i] =
                matrix.preserveAlpha
                    ? math.product(convolved(around.channels[i], Plane(1)), result.alpha())
                    : math.extreme(convolved(around.channels[i], result.alpha()), result.alpha(), false);
        return result;
    });
}

StepPtr lightingStep(const StepSite& site, const primitive::Lighting& lighting, Rgba color)
{
    const StepPtr& input = site.keptInput();
    const Level finest = Level::fitting(lighting.unit * 3, widestKernel);
    return enlargedStep(site, finest, [=](const PlaneMath& math, Level level, const PixelRect& area) {
        const Pixel spacing = spacingOf(lighting.unit, level);
        const Planes around = input->read(level, grownBy(area, spacing));
        Planes result{area};
        const Point pixel = level.pixelSize();
        const auto across = static_cast<std::size_t>(spacing.x);
        const std::size_t down = static_cast<std::size_t>(spacing.y) * around.width();
        const auto slope = [&](std::size_t step, std::size_t side, double unit, double taken) {
            return slopeTaps(step, side, lighting.surfaceScale * std::max(unit, 1.0) / taken)
                .applied(math.kernels, around.alpha(), around.width(), result.width(), result.height())
                .spelledOut(math.count);
        };
        const Plane normalX = slope(across, down, lighting.unit.x, spacing.x * pixel.x);
        const Plane normalY = slope(down, across, lighting.unit.y, spacing.y * pixel.y);
        const Plane heights = around.alpha().spelledOut(around.count());

        const Plane strength = Plane::unfilled(math.count);
        LitRow row = litSurface(lighting, level);
        for (int y = area.top; y < area.bottom; ++y) {
            if (const primitive::Light& light = lighting.light; light.kind != primitive::Light::Kind::Distant)
                row.toLight = singlePrecision(light.position - Point{area.left * pixel.x, y * pixel.y}, light.z);
            const std::size_t first = result.indexOf(area.left, y);
            math.kernels.light(strength.data() + first, heights.data() + around.indexOf(area.left, y),
                               normalX.data() + first, normalY.data() + first, row, result.width());
        }
        const auto share = [&](float factor) { return math.clamped(Plane(), strength, factor); };
        result.channels = {share(color[0]), share(color[1]), share(color[2]),
                           lighting.isSpecular ? share(std::max({color[0], color[1], color[2]})) : Plane(1)};
        return result;
    });
}

} // namespace spandrel::raster::effects
