#include "core/raster/effects/primitive_steps.h"
#include "core/raster/effects/resampling.h"

/// A dilation by a disc is a threshold on the distance from the paint. Distance is smooth, so a long one is measured
/// at a coarse level, and the edge is still sharp once it has been enlarged.
namespace spandrel::raster::effects {
namespace {

constexpr double longestExactDistance = 64;
/// Fainter pixels do not count as paint.
constexpr float faintestPaint = 1.0F / 32;

/// For each column, the row of the nearest paint above or below each of `result`'s rows; `none` if there is none.
std::vector<int> nearestRows(const Planes& around, const PixelRect& result, int none)
{
    const std::size_t width = around.width();
    std::vector<int> nearest(width * static_cast<std::size_t>(result.height()), none);
    for (const int direction : {1, -1}) {
        std::vector<int> latest(width, none);
        const int end = direction > 0 ? result.bottom : result.top - 1;
        for (int y = direction > 0 ? around.area.top : around.area.bottom - 1; y != end; y += direction) {
            const float* alpha = around.alpha().data() + around.indexOf(around.area.left, y);
            for (std::size_t x = 0; x < width; ++x)
                latest[x] = alpha[x] > faintestPaint ? y : latest[x];
            if (y < result.top || y >= result.bottom)
                continue;
            int* row = &nearest[static_cast<std::size_t>(y - result.top) * width];
            for (std::size_t x = 0; x < width; ++x)
                row[x] = std::abs(latest[x] - y) < std::abs(row[x] - y) ? latest[x] : row[x];
        }
    }
    return nearest;
}

/// From each pixel's centre to the edge of the paint, at most `longest`. Each column's nearest paint gives a parabola
/// of squared distances along a row, and the lowest of them are found as Felzenszwalb and Huttenlocher do.
Plane distancesTo(const Planes& around, const PixelRect& area, float longest)
{
    const int none = around.area.top - around.area.height();
    const std::vector<int> nearest = nearestRows(around, area, none);
    const Planes result{area};
    Plane distances = Plane::filled(result.count(), longest);
    struct Parabola {
        int column;
        int row;
        /// Its value at column zero.
        float height;
        /// Where it becomes the lowest.
        float from;
    };
    std::vector<Parabola> lowest;
    for (int y = area.top; y < area.bottom; ++y) {
        lowest.clear();
        for (int x = 0; x < around.area.width(); ++x) {
            const int row =
                nearest[static_cast<std::size_t>(y - area.top) * around.width() + static_cast<std::size_t>(x)];
            if (row == none)
                continue;
            Parabola next{x, row, static_cast<float>((row - y) * (row - y) + x * x), -1};
            for (; !lowest.empty(); lowest.pop_back()) {
                const Parabola& last = lowest.back();
                next.from = (next.height - last.height) / static_cast<float>(2 * (x - last.column));
                if (next.from > last.from)
                    break;
            }
            lowest.push_back(next);
        }
        std::size_t index = 0;
        for (int x = area.left; x < area.right && !lowest.empty(); ++x) {
            const int column = x - around.area.left;
            while (index + 1 < lowest.size() && lowest[index + 1].from < static_cast<float>(column))
                ++index;
            // The edge crosses a pixel at a place that its coverage tells, and a neighbour's may be the nearer.
            float& least = distances.data()[result.indexOf(x, y)];
            for (std::size_t i = std::max<std::size_t>(index, 1) - 1; i < std::min(index + 2, lowest.size()); ++i) {
                const Pixel away{lowest[i].column - column, lowest[i].row - y};
                const float covered = around.alpha()[around.indexOf(x + away.x, y + away.y)];
                least =
                    std::min(least, std::sqrt(static_cast<float>(away.x * away.x + away.y * away.y)) + 0.5F - covered);
            }
        }
    }
    return distances;
}

} // namespace

StepPtr stepOf(const StepSite& site, const primitive::RoundDilation& dilation)
{
    // Its alpha is how far a pixel lies inside the result's edge, from `margin` pixels outside to as many inside.
    constexpr float margin = 4;
    const double radius = dilation.radius;
    const Level finest = Level::fitting({radius, radius}, longestExactDistance);
    const StepSite around{site.workspace,
                          {site.extent.bounds.grown(margin * finest.pixelSize().x), site.extent.needed}};
    const StepPtr depths =
        around.make([=, input = site.keptInput()](const PlaneMath&, Level level, const PixelRect& area) {
            const auto longest =
                static_cast<float>(std::min(std::ldexp(radius, -level.x), longestExactDistance)) + margin;
            const Planes paint = input->read(level, area.grown(static_cast<int>(longest) + 1));
            Planes result{area};
            if (paint.alpha().isUniform()) {
                result.channels[3] = Plane(paint.alpha().value() > faintestPaint ? 2 * margin : 0);
                return result;
            }
            result.channels[3] = distancesTo(paint, area, longest);
            for (float& value : std::span(result.alpha().data(), result.count()))
                value = std::min(longest - value, 2 * margin);
            return result;
        });
    depths->keep();
    const bool isPixelArt = site.workspace.settings.antialias == Antialias::None;
    return site.make([=](const PlaneMath& math, Level level, const PixelRect& area) {
        const int halvings = std::max({level.x, level.y, finest.x});
        const Level square{halvings, halvings};
        Planes result =
            level == square ? depths->read(level, area) : enlarged(math.kernels, *depths, square, square, level, area);
        constexpr int sheer = 12;
        const int doublings = isPixelArt && level == Level{} ? sheer : halvings - std::max(level.x, level.y);
        const float steepness = std::ldexp(1.0F, std::min(doublings, sheer));
        result.channels[3] =
            math.polynomial({.a = steepness, .constant = 0.5F - margin * steepness}, result.alpha(), Plane());
        return result;
    });
}

} // namespace spandrel::raster::effects
