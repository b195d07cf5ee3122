#include "core/clip/line_parts.h"

#include <bit>

namespace spandrel::clip {

std::optional<LineSegment> clipCohenSutherland(const LineSegment& line, const Rect& window, StepObserver* observer)
{
    std::array ends{line.from, line.to};
    std::array codes{outcode(line.from, window), outcode(line.to, window)};
    // An end is moved onto each side once at most, or rounding at a corner could send it to and fro for ever.
    std::array visited{0U, 0U};
    observe(observer, [&] {
        return Step{.description = QT_TRANSLATE_NOOP("Steps", "Find the outcodes of both ends"),
                    .state = {{"outcode_from", fourBits(codes[0])}, {"outcode_to", fourBits(codes[1])}},
                    .shapes = {lineShape(line, StepShape::Role::Focus)}};
    });
    while ((codes[0] | codes[1]) != 0) {
        if ((codes[0] & codes[1]) != 0)
            return rejectLine({ends[0], ends[1]},
                              QT_TRANSLATE_NOOP("Steps", "Both ends lie beyond the same side: reject the line"),
                              observer);
        const std::size_t end = codes[0] != 0 ? 0 : 1;
        const auto side = static_cast<unsigned>(std::countr_zero(codes[end]));
        const Point before = ends[end];
        ends[end] = meetSide(line, window, side);
        visited[end] |= 1U << side;
        codes[end] = outcode(ends[end], window) & ~visited[end];
        observe(observer, [&] {
            return Step{.description =
                            QT_TRANSLATE_NOOP("Steps", "Move an outside end onto the side that it lies beyond"),
                        .state = {{"side", std::string(rectSideNames[side])},
                                  {"moved_to", ends[end]},
                                  {"outcode_from", fourBits(codes[0])},
                                  {"outcode_to", fourBits(codes[1])}},
                        .shapes = {sideShape(window, side), lineShape({before, ends[end]}, StepShape::Role::Dropped),
                                   lineShape({ends[0], ends[1]}, StepShape::Role::Kept)}};
        });
    }
    return acceptPart(line, heldInside({ends[0], ends[1]}, window), observer);
}

} // namespace spandrel::clip
