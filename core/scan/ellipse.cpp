#include "core/geometry/step_observer.h"
#include "core/scan/circle.h"
#include "core/scan/mirrored_range.h"

namespace spandrel::scan {
namespace {

// Lengths here are in half pixels from the centre, so that even sizes have whole coordinates too.

/// The flat part of a quadrant, from (0, b) to where the slope is one. With the axes exchanged it is the steep part.
struct FlatArc {
    std::int64_t a;
    std::int64_t b;

    /// Negative inside the ellipse.
    Wide implicit(std::int64_t x, std::int64_t y) const { return Wide{b} * b * (x * x - a * a) + Wide{a} * a * y * y; }

    std::int64_t firstColumn() const { return a % 2; }

    std::int64_t lastColumn() const
    {
        if (a < 2)
            return a;
        const auto isFlat = [&](std::int64_t x) {
            return Wide{x} * x * (Wide{a} * a + Wide{b} * b) <= Wide{a} * a * a * a;
        };
        const double guess = static_cast<double>(a * a) / std::hypot(static_cast<double>(a), static_cast<double>(b));
        std::int64_t x = static_cast<std::int64_t>(guess / 2) * 2 + firstColumn() + 2;
        while (x > firstColumn() && !isFlat(x))
            x -= 2;
        return x;
    }

    /// The nearest row. The first column always reaches the box, however pointed the ellipse is.
    std::int64_t rowAt(std::int64_t x) const
    {
        if (x == firstColumn())
            return b;
        const double guess =
            static_cast<double>(b) * std::sqrt(static_cast<double>(a * a - x * x)) / static_cast<double>(a);
        std::int64_t y = std::min(b, static_cast<std::int64_t>(guess / 2) * 2 + b % 2 + 2);
        while (y >= 2 && implicit(x, y - 1) > 0)
            y -= 2;
        return y;
    }
};

class EllipseWalk {
public:
    EllipseWalk(Pixel corner, Pixel opposite, const PixelRect& view, StepObserver* observer)
        : m_centreX(std::int64_t{corner.x} + opposite.x), m_centreY(std::int64_t{corner.y} + opposite.y), m_view(view),
          m_observer(observer)
    {
    }

    void walk(const FlatArc& arc, std::int64_t lastColumn, bool steep)
    {
        const auto inView = [](std::int64_t low, std::int64_t end, std::int64_t centre) {
            return MirroredRange::of(2 * low - centre, 2 * (end - 1) - centre);
        };
        const MirroredRange columns =
            steep ? inView(m_view.top, m_view.bottom, m_centreY) : inView(m_view.left, m_view.right, m_centreX);
        std::int64_t x = std::max(columns.first, arc.firstColumn());
        lastColumn = std::min(lastColumn, columns.last);
        if (x > lastColumn)
            return;
        std::int64_t y = arc.rowAt(x);
        Wide d = arc.implicit(x + 2, y - 1);
        for (; x <= lastColumn; x += 2) {
            const bool diagonal = d > 0 && y >= 2;
            const std::ptrdiff_t before = steep ? mirror(y, x) : mirror(x, y);
            observe(m_observer, [&] {
                const auto next = [&](std::int64_t row) { return steep ? at(row, x + 2) : at(x + 2, row); };
                return Step{diagonal
                                ? QT_TRANSLATE_NOOP("Steps", "The midpoint is outside the ellipse: step diagonally")
                                : QT_TRANSLATE_NOOP("Steps", "The midpoint is inside the ellipse: step straight"),
                            {{"region", steep ? 2 : 1},
                             {"x", static_cast<double>(steep ? y : x) / 2},
                             {"y", static_cast<double>(steep ? x : y) / 2},
                             {"d", static_cast<double>(d) / 16}},
                            {pixels.begin() + before, pixels.end()},
                            {next(y), next(y - 2)},
                            {{StepShape::Role::Focus, {lerp(pointOf(next(y)), pointOf(next(y - 2)), 0.5)}}}};
            });
            d += Wide{arc.b} * arc.b * (4 * x + 12);
            if (diagonal) {
                d -= Wide{arc.a} * arc.a * (4 * y - 8);
                y -= 2;
            }
        }
    }

    void bridge(std::int64_t x, std::int64_t y)
    {
        const auto before = mirror(x, y);
        observe(m_observer, [&] {
            return Step{QT_TRANSLATE_NOOP("Steps", "Close the gap between the two regions"),
                        {{"x", static_cast<double>(x) / 2}, {"y", static_cast<double>(y) / 2}},
                        {pixels.begin() + before, pixels.end()}};
        });
    }

    std::vector<Pixel> pixels;

private:
    Pixel at(std::int64_t x, std::int64_t y) const
    {
        return {static_cast<int>((m_centreX + x) / 2), static_cast<int>((m_centreY + y) / 2)};
    }

    /// Returns how many pixels there were before.
    std::ptrdiff_t mirror(std::int64_t x, std::int64_t y)
    {
        const std::ptrdiff_t before = std::ssize(pixels);
        for (const Pixel p : {at(x, y), at(-x, y), at(x, -y), at(-x, -y)})
            if (m_view.contains(p) && std::find(pixels.begin() + before, pixels.end(), p) == pixels.end())
                pixels.push_back(p);
        return before;
    }

    std::int64_t m_centreX;
    std::int64_t m_centreY;
    PixelRect m_view;
    StepObserver* m_observer;
};

} // namespace

std::vector<Pixel> scanEllipse(Pixel corner, Pixel opposite, const PixelRect& view, StepObserver* observer)
{
    const FlatArc flat{std::abs(std::int64_t{opposite.x} - corner.x), std::abs(std::int64_t{opposite.y} - corner.y)};
    const FlatArc steep{flat.b, flat.a};
    const std::int64_t flatX = flat.lastColumn();
    const std::int64_t flatY = flat.rowAt(flatX);
    const std::int64_t steepY = steep.lastColumn();
    const std::int64_t steepX = steep.rowAt(steepY);

    // The two parts end on the same pixel, on neighbours, or one pixel apart.
    EllipseWalk walk(corner, opposite, view, observer);
    walk.walk(flat, flatX, false);
    walk.walk(steep, flatX == steepX && flatY == steepY ? steepY - 2 : steepY, true);
    if (steepX - flatX > 2 || flatY - steepY > 2)
        walk.bridge(std::min(flatX + 2, steepX), std::min(steepY + 2, flatY));
    return std::move(walk.pixels);
}

} // namespace spandrel::scan
