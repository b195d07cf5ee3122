#include "core/color/intensity_levels.h"

#include "core/geometry/step_observer.h"

namespace spandrel::inline color {

double intensityRatio(double minimum, int count) { return std::pow(minimum, -1.0 / (count - 1)); }

std::vector<double> intensityLevels(double minimum, int count, StepObserver* observer)
{
    const double ratio = intensityRatio(minimum, count);
    std::vector<double> levels;
    for (int level = 0; level < count; ++level) {
        // The last is set outright, as the products drift by rounding.
        levels.push_back(level == 0 ? minimum : level == count - 1 ? 1 : levels.back() * ratio);
        observe(observer, [&] {
            return Step{level == 0 ? QT_TRANSLATE_NOOP("Steps", "Start at the minimum")
                                   : QT_TRANSLATE_NOOP("Steps", "Multiply by the ratio"),
                        {{"level", level}, {"ratio", ratio}, {"intensity", levels.back()}}};
        });
    }
    return levels;
}

std::vector<std::uint8_t> pixelValueTable(const std::vector<double>& intensities, Gamma gamma, StepObserver* observer)
{
    std::vector<std::uint8_t> table;
    for (const double intensity : intensities) {
        table.push_back(static_cast<std::uint8_t>(std::lround(255 * gamma.toValue(intensity))));
        observe(observer, [&] {
            return Step{QT_TRANSLATE_NOOP("Steps", "Enter the pixel value that shows this intensity"),
                        {{"level", table.size() - 1}, {"intensity", intensity}, {"value", table.back()}}};
        });
    }
    return table;
}

} // namespace spandrel::inline color
