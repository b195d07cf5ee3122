#pragma once

#include "core/clip/line_clippers.h"
#include "core/geometry/step_observer.h"

// What the line clippers have in common.

namespace spandrel::clip {

/// The sides of a rectangle, numbered so that side n runs from corner n of Rect::corners() to the next.
enum RectSide : unsigned { TopSide, RightSide, BottomSide, LeftSide };

inline constexpr std::array<const char*, 4> rectSideNames{"top", "right", "bottom", "left"};

/// Bit n is set if the point lies beyond side n.
constexpr unsigned outcode(Point p, const Rect& window)
{
    return unsigned{p.y < window.top} << TopSide | unsigned{p.x > window.right} << RightSide |
           unsigned{p.y > window.bottom} << BottomSide | unsigned{p.x < window.left} << LeftSide;
}

/// Highest bit first, so an outcode reads left, bottom, right, top.
inline std::string fourBits(unsigned code)
{
    std::string bits;
    for (unsigned bit = 8; bit != 0; bit /= 2)
        bits += (code & bit) != 0 ? '1' : '0';
    return bits;
}

/// Where the endless line meets the endless side. They must not be parallel.
constexpr Point meetSide(const LineSegment& line, const Rect& window, unsigned side)
{
    const Point run = line.to - line.from;
    if (side == TopSide || side == BottomSide) {
        const double y = side == TopSide ? window.top : window.bottom;
        return {line.from.x + run.x * (y - line.from.y) / run.y, y};
    }
    const double x = side == LeftSide ? window.left : window.right;
    return {x, line.from.y + run.y * (x - line.from.x) / run.x};
}

/// The part between two parameters; 0 and 1 give the ends exactly.
constexpr LineSegment partOfLine(const LineSegment& line, double enter, double leave)
{
    return {lerp(line.from, line.to, enter), leave == 1 ? line.to : lerp(line.from, line.to, leave)};
}

/// Takes back the rounding that can leave a computed end just outside.
constexpr LineSegment heldInside(const LineSegment& part, const Rect& window)
{
    const auto held = [&](Point p) {
        return Point{std::clamp(p.x, window.left, window.right), std::clamp(p.y, window.top, window.bottom)};
    };
    return {held(part.from), held(part.to)};
}

inline StepShape lineShape(const LineSegment& line, StepShape::Role role) { return {role, {line.from, line.to}}; }

inline StepShape sideShape(const Rect& window, unsigned side)
{
    return lineShape({window.corners()[side], window.corners()[(side + 1) % 4]}, StepShape::Role::Focus);
}

inline std::nullopt_t rejectLine(const LineSegment& line, const char* reason, StepObserver* observer)
{
    observe(observer,
            [&] { return Step{.description = reason, .shapes = {lineShape(line, StepShape::Role::Dropped)}}; });
    return std::nullopt;
}

/// The result, unless clipping left no more of the line than rounding could.
inline std::optional<LineSegment> acceptPart(const LineSegment& line, const LineSegment& part, StepObserver* observer)
{
    const auto size = [](Point p) { return std::abs(p.x) + std::abs(p.y); };
    if (size(part.to - part.from) <= 4e-15 * (size(line.from) + size(line.to)) && part != line)
        return rejectLine(line, QT_TRANSLATE_NOOP("Steps", "The line only touches the window: reject it"), observer);
    observe(observer, [&] {
        return Step{.description = QT_TRANSLATE_NOOP("Steps", "Accept the part inside"),
                    .state = {{"from", part.from}, {"to", part.to}},
                    .shapes = {lineShape(part, StepShape::Role::Kept)}};
    });
    return part;
}

} // namespace spandrel::clip
