#include "core/raster/effects/primitive_steps.h"
#include "core/raster/effects/resampling.h"

namespace spandrel::raster::effects {
namespace {

/// A larger displacement is made at a coarser level.
constexpr double farthestDisplacement = 512;

/// For each pixel of a row or a column, the one between `low` and `high` that it repeats.
std::vector<int> repeatedPositions(int from, int to, double low, double high, primitive::EdgeMode mode)
{
    constexpr double farthest = 1 << 29;
    low = std::clamp(low, -farthest, farthest);
    high = std::clamp(high, low, farthest);
    std::vector<int> positions;
    for (int pixel = from; pixel < to; ++pixel) {
        double position = pixel + 0.5;
        if (mode == primitive::EdgeMode::Wrap && high > low)
            position -= std::floor((position - low) / (high - low)) * (high - low);
        // The pixels at the border may be only partly inside.
        positions.push_back(static_cast<int>(std::floor(std::max(std::min(position, high - 0.5), low + 0.5))));
    }
    return positions;
}

/// The runs of neighbours among the positions, each as its first and one past its last.
std::vector<std::pair<int, int>> runsAmong(std::vector<int> positions)
{
    std::ranges::sort(positions);
    std::vector<std::pair<int, int>> runs;
    for (const int position : positions) {
        if (runs.empty() || position > runs.back().second + 1)
            runs.emplace_back(position, position);
        runs.back().second = position + 1;
    }
    return runs;
}

Rgba interpolatedIn(const Planes& pixels, Point position)
{
    const Point corner{std::floor(position.x), std::floor(position.y)};
    const auto across = static_cast<float>(position.x - corner.x);
    const auto down = static_cast<float>(position.y - corner.y);
    const std::size_t top = pixels.indexOf(static_cast<int>(corner.x), static_cast<int>(corner.y));
    const auto inRow = [&](std::size_t i) { return pixels.at(i) + (pixels.at(i + 1) - pixels.at(i)) * across; };
    return inRow(top) * (1 - down) + inRow(top + pixels.width()) * down;
}

} // namespace

StepPtr stepOf(const StepSite& site, const primitive::Offset& offset)
{
    return site.make([input = site.inputs[0], offset](const PlaneMath& math, Level level, const PixelRect& area) {
        // Nearly whole shifts are whole, and stay crisp.
        const Point exact = level.shrunk(offset.by);
        const Point by{std::round(exact.x * 1024) / 1024, std::round(exact.y * 1024) / 1024};
        if (!(std::abs(by.x) + std::abs(by.y) < 1 << 29))
            return Planes{area};
        const Pixel whole{static_cast<int>(std::ceil(by.x)), static_cast<int>(std::ceil(by.y))};
        const Point back{whole.x - by.x, whole.y - by.y};
        const Planes from =
            input->read(level, {area.left - whole.x, area.top - whole.y, area.right - whole.x + (back.x > 0 ? 1 : 0),
                                area.bottom - whole.y + (back.y > 0 ? 1 : 0)});
        Planes result{area, from.channels};
        if (back == Point{})
            return result;
        Taps taps;
        taps.add(0, (1 - back.x) * (1 - back.y));
        taps.add(1, back.x * (1 - back.y));
        taps.add(from.width(), (1 - back.x) * back.y);
        taps.add(from.width() + 1, back.x * back.y);
        return from.withEachVarying(area, [&](const Plane& plane) {
            return taps.applied(math.kernels, plane, from.width(), result.width(), result.height());
        });
    });
}

StepPtr extendedStep(const StepSite& site, const Rect& box, primitive::EdgeMode mode)
{
    return site.make([input = site.keptInput(), box, mode](const PlaneMath& math, Level level, const PixelRect& area) {
        const Rect cell = level.shrunk(box);
        if (cell.isEmpty() || cell.contains(area.toRect()))
            return input->read(level, area);
        const std::vector<int> columns = repeatedPositions(area.left, area.right, cell.left, cell.right, mode);
        const std::vector<int> rows = repeatedPositions(area.top, area.bottom, cell.top, cell.bottom, mode);
        std::vector<Rgba> pixels(math.count);
        for (const auto& [top, bottom] : runsAmong(rows))
            for (const auto& [left, right] : runsAmong(columns)) {
                const Planes part = input->read(level, {left, top, right, bottom});
                for (std::size_t y = 0; y < rows.size(); ++y)
                    for (std::size_t x = 0; x < columns.size(); ++x)
                        if (part.area.contains({columns[x], rows[y]}))
                            pixels[y * columns.size() + x] = part.at(part.indexOf(columns[x], rows[y]));
            }
        return math.separated(area, pixels.data());
    });
}

StepPtr displacementStep(const StepSite& site, const primitive::DisplacementMap& map, Point scale)
{
    const Level finest = Level::fitting({std::abs(scale.x) / 2, std::abs(scale.y) / 2}, farthestDisplacement);
    const StepPtr& input = site.keptInput();
    const StepPtr shifts = site.inputs[1];
    return enlargedStep(site, finest, [=](const PlaneMath& math, Level level, const PixelRect& area) {
        const Planes amounts = math.straightened(shifts->read(level, area));
        const Plane& across = amounts.channels[static_cast<std::size_t>(map.xChannel)];
        const Plane& down = amounts.channels[static_cast<std::size_t>(map.yChannel)];
        const Point range = level.shrunk(scale);
        const auto share = [](float amount) { return amount > 0 ? std::min(amount, 1.0F) - 0.5 : -0.5; };
        std::vector<Point> positions;
        positions.reserve(math.count);
        Rect read;
        for (int y = area.top; y < area.bottom; ++y)
            for (int x = area.left; x < area.right; ++x) {
                const std::size_t i = positions.size();
                positions.push_back({x + range.x * share(across[i]), y + range.y * share(down[i])});
                read = read.united(positions.back());
            }
        const Planes from = input->read(level, Level{}.covering(read).grown(2));
        if (from.isUniform() || !from.area.toRect().contains(read.grown(1)))
            return from.isUniform() ? Planes{area, from.channels} : Planes{area};
        std::vector<Rgba> pixels(math.count);
        std::ranges::transform(positions, pixels.begin(), [&](Point p) { return interpolatedIn(from, p); });
        return math.separated(area, pixels.data());
    });
}

} // namespace spandrel::raster::effects
