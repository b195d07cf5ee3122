#include "core/geometry/step_observer.h"
#include "core/scan/line.h"

namespace spandrel::scan {
namespace {

/// Two unit intervals whose centres are d apart overlap by max(0, 1 − |d|). This is its mean from `from` to `to`.
double meanOverlap(double from, double to)
{
    if (std::abs(to - from) < 1e-6)
        return std::max(0.0, 1 - std::abs(from + to) / 2);
    const auto integral = [](double d) {
        d = std::clamp(d, -1.0, 1.0);
        return d - d * std::abs(d) / 2;
    };
    return (integral(to) - integral(from)) / (to - from);
}

} // namespace

std::vector<CoveredPixel> scanAreaLine(Point from, Point to, double overhang, const PixelRect& view,
                                       StepObserver* observer)
{
    const bool steep = isSteep(from, to);
    const auto turned = [&](auto p) { return steep ? decltype(p){p.y, p.x} : p; };
    from = turned(from);
    to = turned(to);
    if (from.x > to.x)
        std::swap(from, to);
    const double slope = to.x > from.x ? (to.y - from.y) / (to.x - from.x) : 0;
    const auto centreAt = [&](double x) { return from.y + slope * (x - from.x); };

    const Point low = turned(pointOf({view.left, view.top}));
    const Point high = turned(pointOf({view.right - 1, view.bottom - 1}));
    double first = std::max(std::round(from.x - overhang), low.x);
    double last = std::min(std::round(to.x + overhang), high.x);
    if (slope != 0) {
        const auto [enters, leaves] = std::minmax({(low.y - 2 - from.y) / slope, (high.y + 2 - from.y) / slope});
        first = std::max(first, std::floor(from.x + enters));
        last = std::min(last, std::ceil(from.x + leaves));
    }

    std::vector<CoveredPixel> out;
    if (!(first <= last))
        return out;
    for (auto x = static_cast<int>(first); x <= last; ++x) {
        const double left = std::max(x - 0.5, from.x - overhang);
        const double right = std::min(x + 0.5, to.x + overhang);
        const double y0 = centreAt(left);
        const double y1 = centreAt(right);
        for (auto y = static_cast<int>(std::floor(std::min(y0, y1))); y < std::max(y0, y1) + 1; ++y) {
            const CoveredPixel covered{turned(Pixel{x, y}), (right - left) * meanOverlap(y0 - y, y1 - y)};
            if (covered.coverage < 1e-9 || !view.contains(covered.pixel))
                continue;
            out.push_back(covered);
            observe(observer, [&] {
                return Step{QT_TRANSLATE_NOOP("Steps", "Measure the area of the parallelogram in the pixel"),
                            {{"pixel", covered.pixel}, {"coverage", covered.coverage}},
                            {covered.pixel},
                            {},
                            {{StepShape::Role::Focus,
                              {turned(Point{left, y0 - 0.5}), turned(Point{right, y1 - 0.5}),
                               turned(Point{right, y1 + 0.5}), turned(Point{left, y0 + 0.5})},
                              true}}};
            });
        }
    }
    return out;
}

} // namespace spandrel::scan
