#include "ui/canvas/orientation.h"

#include <numbers>

namespace spandrel::ui::inline canvas {

Transform Orientation::toView(double scale, Point shift) const
{
    Point x = direction(degrees * std::numbers::pi / 180);
    if (isSquare())
        x = {std::round(x.x), std::round(x.y)};
    const Point y = perpendicular(x) * scale;
    x = x * (mirrored ? -scale : scale);
    return {x.x, x.y, y.x, y.y, shift.x, shift.y};
}

Transform Orientation::toPage() const
{
    const Transform there = toView();
    return {there.a, there.c, there.b, there.d};
}

Orientation Orientation::squared() const { return turnedTo(std::round(degrees / 90) * 90); }

Orientation Orientation::turnedTo(double newDegrees) const
{
    const double turn = std::remainder(newDegrees, 360);
    // Adding zero gets rid of a negative one, which would be spelled "-0".
    return {turn == -180 ? 180 : turn + 0.0, mirrored};
}

} // namespace spandrel::ui::inline canvas
