#include "core/clip/line_clippers.h"
#include "core/geometry/step_observer.h"

namespace spandrel::clip {

std::vector<Point> clipPoints(std::span<const Point> points, const Rect& window, StepObserver* observer)
{
    std::vector<Point> kept;
    for (const Point p : points) {
        const bool inside = window.contains(p);
        if (inside)
            kept.push_back(p);
        observe(observer, [&] {
            return Step{.description = inside ? QT_TRANSLATE_NOOP("Steps", "All four inequalities hold: keep the point")
                                              : QT_TRANSLATE_NOOP("Steps", "An inequality fails: drop the point"),
                        .state = {{"point", p}, {"inside", inside}},
                        .shapes = {{inside ? StepShape::Role::Kept : StepShape::Role::Dropped, {p}}}};
        });
    }
    return kept;
}

} // namespace spandrel::clip
