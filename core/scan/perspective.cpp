#include "core/scan/perspective.h"

#include "core/geometry/step_observer.h"

namespace spandrel::scan {

std::vector<double> interpolatePerspective(PerspectiveTerms origin, PerspectiveTerms perPixel, int first, int end,
                                           StepObserver* observer)
{
    std::vector<double> values(first < end ? static_cast<std::size_t>(end - first) : 0);
    int index = first;
    for (double& value : values) {
        // Not a running sum, whose rounding would depend on `first`.
        const double cOverW = origin.cOverW + perPixel.cOverW * index;
        const double oneOverW = origin.oneOverW + perPixel.oneOverW * index;
        value = cOverW / oneOverW;
        observe(observer, [=] {
            return Step{QT_TRANSLATE_NOOP("Steps", "Interpolate c/w and 1/w, then divide"),
                        {{"index", index}, {"c_over_w", cOverW}, {"one_over_w", oneOverW}, {"value", value}}};
        });
        ++index;
    }
    return values;
}

} // namespace spandrel::scan
