#include "core/clip/line_parts.h"

namespace spandrel::clip {

std::optional<LineSegment> clipLiangBarsky(const LineSegment& line, const Rect& window, StepObserver* observer)
{
    double enter = 0;
    double leave = 1;
    // A point of the line is within a side if p·t ≤ q.
    const auto narrow = [&](unsigned side, double p, double q) {
        if (p < 0)
            enter = std::max(enter, q / p);
        else if (p > 0)
            leave = std::min(leave, q / p);
        const bool remains = p == 0 ? q >= 0 : enter <= leave;
        observe(observer, [=, &line, &window] {
            Step step{p < 0 ? QT_TRANSLATE_NOOP("Steps", "The line enters across this side: raise the lower parameter")
                      : p > 0
                          ? QT_TRANSLATE_NOOP("Steps", "The line leaves across this side: lower the upper parameter")
                          : QT_TRANSLATE_NOOP("Steps", "The line is parallel to this side"),
                      {{"side", std::string(rectSideNames[side])},
                       {"p", p},
                       {"q", q},
                       {"t_enter", enter},
                       {"t_leave", leave}}};
            step.shapes.push_back(sideShape(window, side));
            if (remains)
                step.shapes.push_back(lineShape(partOfLine(line, enter, leave), StepShape::Role::Kept));
            return step;
        });
        return remains;
    };
    const Point run = line.to - line.from;
    if (narrow(LeftSide, -run.x, line.from.x - window.left) && narrow(RightSide, run.x, window.right - line.from.x) &&
        narrow(TopSide, -run.y, line.from.y - window.top) && narrow(BottomSide, run.y, window.bottom - line.from.y))
        return acceptPart(line, heldInside(partOfLine(line, enter, leave), window), observer);
    return rejectLine(line, QT_TRANSLATE_NOOP("Steps", "No parameter is inside every side: reject the line"), observer);
}

} // namespace spandrel::clip
