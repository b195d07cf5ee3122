#include "core/scan/circle.h"

#include "core/geometry/step_observer.h"
#include "core/scan/mirrored_range.h"

namespace spandrel::scan {
namespace {

/// Walks the octant from (0, radius) to the diagonal, or a part of it.
class CircleWalk {
public:
    CircleWalk(Pixel centre, int radius, const PixelRect& view, StepObserver* observer)
        : m_centre(centre), m_squaredRadius(std::int64_t{radius} * radius), m_view(view), m_observer(observer)
    {
    }

    void byMidpoint(MirroredRange columns)
    {
        std::int64_t x = columns.first;
        std::int64_t y = rowAt(x);
        // The implicit circle at the midpoint (x + 1, y − ½), less the quarter that cannot change its sign.
        std::int64_t d = (x + 1) * (x + 1) - m_squaredRadius + y * (y - 1);
        std::int64_t straight = 2 * x + 3;
        std::int64_t diagonal = 2 * (x - y) + 5;
        for (; x <= y && x <= columns.last; ++x) {
            const std::size_t before = mirror(x, y);
            observe(m_observer, [&] {
                Step step = stepAt(x, y, before);
                step.description =
                    d < 0 ? QT_TRANSLATE_NOOP("Steps", "The midpoint is inside the circle: step straight")
                          : QT_TRANSLATE_NOOP("Steps", "The midpoint is outside the circle: step diagonally");
                step.state.insert(step.state.end(), {{"d", d}, {"straight", straight}, {"diagonal", diagonal}});
                step.shapes = {{StepShape::Role::Focus, {pointOf(step.examined[0]) - Point{0, 0.5}}}};
                return step;
            });
            if (d < 0) {
                d += straight;
                diagonal += 2;
            } else {
                d += diagonal;
                diagonal += 4;
                --y;
            }
            straight += 2;
        }
    }

    void byBresenham(MirroredRange columns)
    {
        std::int64_t x = columns.first;
        std::int64_t y = rowAt(x);
        // The sum of the implicit circle at the two pixels that can come next.
        std::int64_t d = 2 * ((x + 1) * (x + 1) - m_squaredRadius) + y * y + (y - 1) * (y - 1);
        for (; x <= y && x <= columns.last; ++x) {
            const std::size_t before = mirror(x, y);
            observe(m_observer, [&] {
                Step step = stepAt(x, y, before);
                step.description =
                    d < 0
                        ? QT_TRANSLATE_NOOP("Steps",
                                            "The outer pixel has the smaller error: step straight and add 4·x + 6")
                        : QT_TRANSLATE_NOOP(
                              "Steps", "The inner pixel has the smaller error: step diagonally and add 4·(x − y) + 10");
                step.state.emplace_back("d", d);
                return step;
            });
            if (d < 0) {
                d += 4 * x + 6;
            } else {
                d += 4 * (x - y) + 10;
                --y;
            }
        }
    }

    std::vector<Pixel> pixels;

private:
    /// The nearest row in a column; −1 past the circle.
    std::int64_t rowAt(std::int64_t x) const
    {
        const std::int64_t rest = m_squaredRadius - x * x;
        if (rest < 0)
            return -1;
        auto y = static_cast<std::int64_t>(std::sqrt(static_cast<double>(rest)));
        while (y * (y + 1) < rest)
            ++y;
        return y;
    }

    Pixel at(std::int64_t x, std::int64_t y) const
    {
        return {static_cast<int>(m_centre.x + x), static_cast<int>(m_centre.y + y)};
    }

    void mirrorFourWays(std::int64_t x, std::int64_t y)
    {
        for (const int xSign : {1, -1})
            for (const int ySign : {1, -1})
                if ((xSign > 0 || x > 0) && (ySign > 0 || y > 0) && m_view.contains(at(xSign * x, ySign * y)))
                    pixels.push_back(at(xSign * x, ySign * y));
    }

    /// Returns how many pixels there were before.
    std::size_t mirror(std::int64_t x, std::int64_t y)
    {
        const std::size_t before = pixels.size();
        mirrorFourWays(x, y);
        if (x != y)
            mirrorFourWays(y, x);
        return before;
    }

    Step stepAt(std::int64_t x, std::int64_t y, std::size_t before) const
    {
        return {.state = {{"x", x}, {"y", y}},
                .set = {pixels.begin() + static_cast<std::ptrdiff_t>(before), pixels.end()},
                .examined = {at(x + 1, y), at(x + 1, y - 1)}};
    }

    Pixel m_centre;
    std::int64_t m_squaredRadius;
    PixelRect m_view;
    StepObserver* m_observer;
};

} // namespace

std::vector<Pixel> scanCircle(CircleAlgorithm algorithm, Pixel centre, int radius, const PixelRect& view,
                              StepObserver* observer)
{
    // The octant's x shows as a column in four of the mirror images, and as a row in the other four.
    MirroredRange near = MirroredRange::of(std::int64_t{view.left} - centre.x, std::int64_t{view.right} - 1 - centre.x);
    MirroredRange far = MirroredRange::of(std::int64_t{view.top} - centre.y, std::int64_t{view.bottom} - 1 - centre.y);
    if (far.first < near.first)
        std::swap(near, far);
    far.first = std::max(far.first, near.last + 1);

    CircleWalk walk(centre, radius, view, observer);
    for (const MirroredRange columns : {near, far}) {
        if (columns.first > radius)
            break;
        if (algorithm == CircleAlgorithm::Midpoint)
            walk.byMidpoint(columns);
        else
            walk.byBresenham(columns);
    }
    return std::move(walk.pixels);
}

} // namespace spandrel::scan
