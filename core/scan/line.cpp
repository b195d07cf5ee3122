#include "core/scan/line.h"

#include "core/geometry/step_observer.h"

#include <tuple>

namespace spandrel::scan {
namespace {

/// A line turned into the first octant: from (0, 0) at its top end to (dx, dy), with 0 ≤ dy ≤ dx.
class Octant {
public:
    Octant(Pixel from, Pixel to, const PixelRect& view)
        : reversed(std::tie(to.y, to.x) < std::tie(from.y, from.x)), m_start(reversed ? to : from),
          m_steep(isSteep(pointOf(from), pointOf(to)))
    {
        const Pixel end = reversed ? from : to;
        m_xSign = end.x < m_start.x ? -1 : 1;
        dx = std::abs(std::int64_t{end.x} - m_start.x);
        dy = std::int64_t{end.y} - m_start.y;

        std::pair along = std::minmax(
            {m_xSign * (std::int64_t{view.left} - m_start.x), m_xSign * (std::int64_t{view.right} - 1 - m_start.x)});
        std::pair across{std::int64_t{view.top} - m_start.y, std::int64_t{view.bottom} - 1 - m_start.y};
        if (m_steep) {
            std::swap(dx, dy);
            std::swap(along, across);
        }
        first = std::max<std::int64_t>(along.first, 0);
        last = view.isEmpty() || across.second < 0 || across.first > dy ? -1 : std::min(along.second, dx);
        if (dy > 0 && first <= last) {
            first = std::max(first, floorDivide(Wide{across.first - 1} * dx, dy));
            last = std::min(last, ceilDivide(Wide{across.second + 1} * dx, dy));
        }
    }

    Pixel at(std::int64_t x, std::int64_t y) const
    {
        return {static_cast<int>(m_start.x + m_xSign * (m_steep ? y : x)),
                static_cast<int>(m_start.y + (m_steep ? x : y))};
    }

    /// Where an integer algorithm stands at column `first`.
    std::int64_t firstRow() const { return dx == 0 ? 0 : ceilDivide(Wide{2} * dy * first - dx, 2 * dx); }

    /// dy / dx in units of 1 / `one`, rounded down so that a tie stays a tie or falls short of one.
    Wide slope(Wide one) const { return dx == 0 ? 0 : one * dy / dx; }

    /// The point on the true line, for showing.
    StepShape truePoint(std::int64_t x) const
    {
        const double t = dx == 0 ? 0 : static_cast<double>(x) / static_cast<double>(dx);
        return {StepShape::Role::Focus, {lerp(pointOf(m_start), pointOf(at(dx, dy)), t)}};
    }

    bool reversed;
    std::int64_t dx = 0;
    std::int64_t dy = 0;
    /// The columns that can be in view.
    std::int64_t first = 0;
    std::int64_t last = 0;

private:
    Pixel m_start;
    bool m_steep;
    int m_xSign = 1;
};

/// Fixed point with a fraction so long that the longest line gathers no error that could move a pixel.
constexpr Wide wholePixel = Wide{1} << 94;

double realOf(Wide fixed) { return static_cast<double>(fixed) / static_cast<double>(wholePixel); }

/// To the nearest whole number, a half going down.
std::int64_t roundedFixed(Wide fixed) { return static_cast<std::int64_t>((fixed + wholePixel / 2 - 1) >> 94); }

void directLine(const Octant& line, std::vector<Pixel>& out, StepObserver* observer)
{
    const auto dx = static_cast<double>(std::max<std::int64_t>(line.dx, 1));
    const double m = static_cast<double>(line.dy) / dx;
    // No value but a tie comes this near to a half, so rounding in m cannot tip one.
    const double half = 0.5 + 0.25 / dx;
    for (std::int64_t x = line.first; x <= line.last; ++x) {
        const double y = m * static_cast<double>(x);
        out.push_back(line.at(x, static_cast<std::int64_t>(std::ceil(y - half))));
        observe(observer, [&] {
            return Step{QT_TRANSLATE_NOOP("Steps", "Multiply by the slope and round"),
                        {{"pixel", out.back()}, {"slope", m}, {"along", x}, {"across", y}},
                        {out.back()},
                        {},
                        {line.truePoint(x)}};
        });
    }
}

void ddaLine(const Octant& line, std::vector<Pixel>& out, StepObserver* observer)
{
    const Wide increment = line.slope(wholePixel);
    Wide y = increment * line.first;
    for (std::int64_t x = line.first; x <= line.last; ++x, y += increment) {
        out.push_back(line.at(x, roundedFixed(y)));
        observe(observer, [&] {
            return Step{QT_TRANSLATE_NOOP("Steps", "Round, then add the increment"),
                        {{"pixel", out.back()}, {"increment", realOf(increment)}, {"along", x}, {"across", realOf(y)}},
                        {out.back()},
                        {},
                        {line.truePoint(x)}};
        });
    }
}

void errorLine(const Octant& line, std::vector<Pixel>& out, StepObserver* observer)
{
    const Wide slope = line.slope(wholePixel);
    std::int64_t y = roundedFixed(slope * line.first);
    Wide error = slope * line.first - wholePixel * y;
    for (std::int64_t x = line.first; x <= line.last; ++x, error += slope) {
        const bool carries = error > wholePixel / 2;
        if (carries) {
            ++y;
            error -= wholePixel;
        }
        out.push_back(line.at(x, y));
        observe(observer, [&] {
            return Step{carries ? QT_TRANSLATE_NOOP("Steps", "The error passed one half: carry it into the whole part")
                                : QT_TRANSLATE_NOOP("Steps", "The error is within one half: keep the whole part"),
                        {{"pixel", out.back()}, {"slope", realOf(slope)}, {"whole", y}, {"error", realOf(error)}},
                        {out.back()},
                        {},
                        {line.truePoint(x)}};
        });
    }
}

void bresenhamLine(const Octant& line, std::vector<Pixel>& out, StepObserver* observer)
{
    std::int64_t y = line.firstRow();
    // The running error less one half, times 2·dx, which makes it a whole number.
    auto error = static_cast<std::int64_t>(2 * (Wide{line.dy} * line.first - Wide{line.dx} * y) - line.dx);
    for (std::int64_t x = line.first; x <= line.last; ++x, error += 2 * line.dy) {
        const std::int64_t tested = error;
        if (error > 0) {
            ++y;
            error -= 2 * line.dx;
        }
        out.push_back(line.at(x, y));
        observe(observer, [&] {
            return Step{tested > 0
                            ? QT_TRANSLATE_NOOP(
                                  "Steps", "The error term is positive: move across and subtract 2·dx, then add 2·dy")
                            : QT_TRANSLATE_NOOP("Steps", "The error term is not positive: stay, then add 2·dy"),
                        {{"pixel", out.back()}, {"error", tested}, {"dx", line.dx}, {"dy", line.dy}},
                        {out.back()},
                        {},
                        {line.truePoint(x)}};
        });
    }
}

void midpointLine(const Octant& line, std::vector<Pixel>& out, StepObserver* observer)
{
    const std::int64_t straight = 2 * line.dy;
    const std::int64_t diagonal = 2 * (line.dy - line.dx);
    std::int64_t y = line.firstRow();
    // Twice the implicit line, dy·x − dx·y, at the midpoint (x + 1, y + ½).
    auto d = static_cast<std::int64_t>(Wide{straight} * (line.first + 1) - Wide{line.dx} * (2 * y + 1));
    for (std::int64_t x = line.first; x <= line.last; ++x) {
        out.push_back(line.at(x, y));
        observe(observer, [&] {
            Step step{QT_TRANSLATE_NOOP("Steps", "Set the last pixel"),
                      {{"pixel", out.back()}, {"d", d}, {"straight", straight}, {"diagonal", diagonal}},
                      {out.back()}};
            if (x < line.dx) {
                step.description =
                    d > 0 ? QT_TRANSLATE_NOOP("Steps",
                                              "d is positive, so the line passes beyond the midpoint: step diagonally")
                          : QT_TRANSLATE_NOOP(
                                "Steps", "d is not positive, so the line stays short of the midpoint: step straight");
                step.examined = {line.at(x + 1, y), line.at(x + 1, y + 1)};
                step.shapes = {
                    {StepShape::Role::Focus, {lerp(pointOf(step.examined[0]), pointOf(step.examined[1]), 0.5)}}};
            }
            return step;
        });
        y += d > 0 ? 1 : 0;
        d += d > 0 ? diagonal : straight;
    }
}

} // namespace

void scanLine(LineAlgorithm algorithm, Pixel from, Pixel to, const PixelRect& view, std::vector<Pixel>& out,
              StepObserver* observer)
{
    const Octant line(from, to, view);
    if (line.first > line.last)
        return;
    const auto begin = static_cast<std::ptrdiff_t>(out.size());
    switch (algorithm) {
    case LineAlgorithm::Direct: directLine(line, out, observer); break;
    case LineAlgorithm::Dda: ddaLine(line, out, observer); break;
    case LineAlgorithm::Error: errorLine(line, out, observer); break;
    case LineAlgorithm::Bresenham: bresenhamLine(line, out, observer); break;
    case LineAlgorithm::Midpoint: midpointLine(line, out, observer); break;
    }
    out.erase(std::remove_if(out.begin() + begin, out.end(), [&](Pixel p) { return !view.contains(p); }), out.end());
    if (line.reversed)
        std::reverse(out.begin() + begin, out.end());
}

std::vector<ShadedPixel> scanParametricLine(ShadedPixel from, ShadedPixel to, const PixelRect& view,
                                            StepObserver* observer)
{
    const Octant line(from.pixel, to.pixel, view);
    if (line.reversed)
        std::swap(from, to);
    std::vector<ShadedPixel> out;
    const Wide dt = line.dx == 0 ? 0 : wholePixel / line.dx;
    Wide t = dt * std::min(line.first, line.dx);
    for (std::int64_t i = line.first; i <= line.last; ++i, t += dt) {
        ShadedPixel at{line.at(roundedFixed(t * line.dx), roundedFixed(t * line.dy)), {}};
        if (!view.contains(at.pixel))
            continue;
        for (std::size_t channel = 0; channel < at.shade.size(); ++channel)
            at.shade[channel] = std::lerp(from.shade[channel], to.shade[channel], realOf(t));
        out.push_back(at);
        observe(observer, [&] {
            return Step{QT_TRANSLATE_NOOP("Steps", "Take the position and the colour at t, then add dt"),
                        {{"pixel", at.pixel},
                         {"t", realOf(t)},
                         {"dt", realOf(dt)},
                         {"color", StepTable{{"red", "green", "blue", "alpha"}, {{at.shade.begin(), at.shade.end()}}}}},
                        {at.pixel},
                        {},
                        {line.truePoint(i)}};
        });
    }
    return out;
}

} // namespace spandrel::scan
