#include "core/clip/line_parts.h"

namespace spandrel::clip {

std::optional<LineSegment> clipCyrusBeck(const LineSegment& line, const ConvexWindow& window, StepObserver* observer)
{
    double enter = 0;
    double leave = 1;
    for (const ConvexWindow::Side& side : window.sides()) {
        const double depth = side.depthOf(line.from);
        const double approach = side.depthOf(line.to) - depth;
        if (approach > 0)
            enter = std::max(enter, -depth / approach);
        else if (approach < 0)
            leave = std::min(leave, -depth / approach);
        const bool remains = approach == 0 ? depth >= 0 : enter <= leave;
        observe(observer, [=, &line, &side] {
            Step step{approach > 0
                          ? QT_TRANSLATE_NOOP("Steps", "The line enters across this side: raise the lower parameter")
                      : approach < 0
                          ? QT_TRANSLATE_NOOP("Steps", "The line leaves across this side: lower the upper parameter")
                          : QT_TRANSLATE_NOOP("Steps", "The line is parallel to this side"),
                      {{"normal", side.normal()},
                       {"numerator", -depth},
                       {"denominator", approach},
                       {"t_enter", enter},
                       {"t_leave", leave}}};
            step.shapes.push_back(lineShape({side.from, side.to}, StepShape::Role::Focus));
            if (remains)
                step.shapes.push_back(lineShape(partOfLine(line, enter, leave), StepShape::Role::Kept));
            return step;
        });
        if (!remains)
            return rejectLine(line, QT_TRANSLATE_NOOP("Steps", "No parameter is inside every side: reject the line"),
                              observer);
    }
    return acceptPart(line, partOfLine(line, enter, leave), observer);
}

} // namespace spandrel::clip
