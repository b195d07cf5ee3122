#include "core/io/cutting/polyline.h"

namespace spandrel::io::cutting {

std::vector<Polyline> partsOf(const Polyline& line, std::span<const Stretch> stretches)
{
    const std::vector<Point>& points = line.points;
    std::size_t chord = 0;
    double before = 0;
    // Goes on to the chord that holds `along`, and adds the corners that it passes.
    const auto walkTo = [&](double along, std::vector<Point>& passed) {
        while (chord + 2 < points.size() && before + distance(points[chord], points[chord + 1]) < along) {
            before += distance(points[chord], points[chord + 1]);
            passed.push_back(points[++chord]);
        }
        const double span = distance(points[chord], points[chord + 1]);
        return lerp(points[chord], points[chord + 1], span > 0 ? std::clamp((along - before) / span, 0.0, 1.0) : 0);
    };
    std::vector<Polyline> parts;
    for (const Stretch& stretch : stretches) {
        std::vector<Point> part;
        const Point start = walkTo(stretch.from, part);
        part.assign(1, start);
        const Point end = walkTo(stretch.to, part);
        part.push_back(end);
        parts.push_back({std::move(part), line.kind});
    }
    return parts;
}

std::vector<Stretch> merged(std::vector<Stretch> stretches, double gap)
{
    std::ranges::sort(stretches, {}, &Stretch::from);
    std::vector<Stretch> result;
    for (const Stretch& stretch : stretches) {
        if (!result.empty() && stretch.from <= result.back().to + gap)
            result.back().to = std::max(result.back().to, stretch.to);
        else
            result.push_back(stretch);
    }
    return result;
}

} // namespace spandrel::io::cutting
