#include "core/geometry/step_observer.h"
#include "core/scan/line.h"

#include <tuple>

namespace spandrel::scan {

void scanImplicitLine(const WideLine& line, const PixelRect& view, std::vector<Span>& out, StepObserver* observer)
{
    constexpr std::int64_t one = ScanPoint::one;
    ScanPoint a = ScanPoint::from(line.from);
    ScanPoint b = ScanPoint::from(line.to);
    // Running upwards, or else to the right, makes f grow to the right or downwards: the owned side is its low one.
    if (std::tie(a.y, b.x) < std::tie(b.y, a.x))
        std::swap(a, b);
    const bool isDot = a.x == b.x && a.y == b.y;
    const std::int64_t dx = isDot ? one : b.x - a.x;
    const std::int64_t dy = b.y - a.y;

    // f measures across the line and g along it, both in this many units to the pixel.
    const double unit = std::hypot(static_cast<double>(dx), static_cast<double>(dy)) * one;
    const auto inUnits = [&](double pixels) {
        const double onGrid = ScanPoint::from({pixels, 0}).toPoint().x;
        return static_cast<Wide>(onGrid * unit);
    };
    const Wide bound = inUnits(line.width / 2);
    const Wide gFirst = -inUnits(line.overhang);
    const Wide gLast = (isDot ? 0 : Wide{dx} * dx + Wide{dy} * dy) - gFirst;
    const Wide fStep = Wide{-dy} * one;
    const Wide gStep = Wide{dx} * one;

    const Rect reach = Rect::between(a.toPoint(), b.toPoint()).grown(line.width / 2 + line.overhang);
    const PixelRect box = PixelRect::covering({reach.left, reach.top, reach.right + 1, reach.bottom + 1}, view);
    for (int y = box.top; y < box.bottom; ++y) {
        const Wide px = Wide{box.left} * one - a.x;
        const Wide py = Wide{y} * one - a.y;
        Wide f = dx * py - dy * px;
        Wide g = dx * px + dy * py;

        // Only the columns near the line are visited.
        const auto columnWhere = [&](Wide value, double margin) {
            const double column = static_cast<double>(value - f) / static_cast<double>(fStep) + margin;
            return static_cast<int>(std::clamp<double>(column, 0, box.width()));
        };
        const int first = fStep == 0 ? 0 : columnWhere(-bound, -0.01);
        const int end = fStep == 0 ? box.width() : columnWhere(bound, 2);
        f += fStep * first;
        g += gStep * first;
        for (int x = box.left + first; x < box.left + end; ++x, f += fStep, g += gStep) {
            const bool near = -bound <= f && f < bound;
            const bool inside = near && gFirst <= g && g <= gLast;
            if (inside)
                appendPixel(out, {x, y});
            observe(observer, [&] {
                Step step{inside ? QT_TRANSLATE_NOOP("Steps", "|f| is under the bound: set the pixel")
                          : near ? QT_TRANSLATE_NOOP("Steps", "The pixel lies past an end")
                                 : QT_TRANSLATE_NOOP("Steps", "|f| is not under the bound"),
                          {{"pixel", Pixel{x, y}},
                           {"f", static_cast<double>(f) / unit},
                           {"bound", static_cast<double>(bound) / unit},
                           {"difference", static_cast<double>(fStep) / unit},
                           {"along", static_cast<double>(g) / unit}}};
                (inside ? step.set : step.examined).push_back({x, y});
                return step;
            });
        }
    }
}

} // namespace spandrel::scan
