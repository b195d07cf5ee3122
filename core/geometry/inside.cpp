#include "core/geometry/inside.h"

#include "core/geometry/step_observer.h"

#include <numbers>

namespace spandrel::inline geometry {
namespace {

/// Whether the edge crosses the ray that runs left from `p`. It lacks its highest-y end, so a corner counts once.
bool crossesLeftRay(Point a, Point b, Point p)
{
    if (a.y > b.y)
        std::swap(a, b);
    return a.y <= p.y && p.y < b.y && cross(b - a, p - a) <= 0;
}

std::vector<StepShape> edgeAndRay(std::span<const Point> ring, Point a, Point b, Point p)
{
    const double left = std::min(std::ranges::min(ring, {}, &Point::x).x, p.x) - 1;
    return {{StepShape::Role::Focus, {a, b}}, {StepShape::Role::Kept, {p, {left, p.y}}}};
}

} // namespace

bool insideByParity(std::span<const Point> ring, Point p, StepObserver* observer)
{
    int crossings = 0;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point a = ring[i];
        const Point b = ring[i + 1 == ring.size() ? 0 : i + 1];
        const bool crosses = crossesLeftRay(a, b, p);
        crossings += crosses ? 1 : 0;
        observe(observer, [&] {
            return Step{.description = crosses ? QT_TRANSLATE_NOOP("Steps", "The edge crosses the ray")
                                               : QT_TRANSLATE_NOOP("Steps", "The edge misses the ray"),
                        .state = {{"edge", i}, {"crossings", crossings}, {"inside", crossings % 2 == 1}},
                        .shapes = edgeAndRay(ring, a, b, p)};
        });
    }
    return crossings % 2 == 1;
}

int windingNumber(std::span<const Point> ring, Point p, StepObserver* observer)
{
    int winding = 0;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point a = ring[i];
        const Point b = ring[i + 1 == ring.size() ? 0 : i + 1];
        const int turn = !crossesLeftRay(a, b, p) ? 0 : b.y < a.y ? 1 : -1;
        winding += turn;
        observe(observer, [&] {
            return Step{.description =
                            turn == 0  ? QT_TRANSLATE_NOOP("Steps", "The edge misses the ray")
                            : turn > 0 ? QT_TRANSLATE_NOOP("Steps", "The edge crosses the ray upwards: add one")
                                       : QT_TRANSLATE_NOOP("Steps", "The edge crosses the ray downwards: subtract one"),
                        .state = {{"edge", i}, {"winding", winding}},
                        .shapes = edgeAndRay(ring, a, b, p)};
        });
    }
    return winding;
}

bool insideConvex(std::span<const Point> ring, Point p, StepObserver* observer)
{
    double sign = 0;
    Rect box;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const Point a = ring[i];
        const Point b = ring[i + 1 == ring.size() ? 0 : i + 1];
        const double side = cross(b - a, p - a);
        const bool agrees = side * sign >= 0;
        if (sign == 0 && side != 0)
            sign = std::copysign(1.0, side);
        box = box.united(a);
        observe(observer, [&] {
            return Step{.description = agrees ? QT_TRANSLATE_NOOP("Steps", "The sign agrees with the edges so far")
                                              : QT_TRANSLATE_NOOP("Steps", "The sign differs: outside"),
                        .state = {{"edge", i}, {"side", side}, {"sign", sign}},
                        .shapes = {{agrees ? StepShape::Role::Focus : StepShape::Role::Dropped, {a, b}}}};
        });
        if (!agrees)
            return false;
    }
    // A flat ring gives no sign for any point of its line.
    return box.contains(p);
}

bool insideFill(const Polylines& outline, FillRule rule, Point p)
{
    int winding = 0;
    for (std::size_t i = 0; i < outline.size(); ++i)
        winding += rule == FillRule::NonZero ? windingNumber(outline[i], p) : int{insideByParity(outline[i], p)};
    return isInside(winding, rule);
}

bool isConvex(std::span<const Point> ring)
{
    Ring directions;
    for (std::size_t i = 0; i < ring.size(); ++i)
        if (const Point edge = ring[(i + 1) % ring.size()] - ring[i]; edge != Point{})
            directions.push_back(normalized(edge));
    const double area = signedArea(ring);
    if (!(std::abs(area) > 0))
        return false;

    // Corners that are collinear but for rounding may turn the wrong way by this many radians.
    constexpr double slack = 1e-9;
    double total = 0;
    for (std::size_t i = 0; i < directions.size(); ++i) {
        const Point from = directions[i];
        const Point to = directions[(i + 1) % directions.size()];
        const double turn = std::atan2(cross(from, to), dot(from, to)) * std::copysign(1.0, area);
        if (turn < -slack || turn >= std::numbers::pi)
            return false;
        total += turn;
    }
    return total < 3 * std::numbers::pi;
}

double signedArea(std::span<const Point> ring)
{
    double twice = 0;
    for (std::size_t i = 2; i < ring.size(); ++i)
        twice += cross(ring[i - 1] - ring[0], ring[i] - ring[0]);
    return twice / 2;
}

} // namespace spandrel::inline geometry
