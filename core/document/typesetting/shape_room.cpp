#include "core/document/typesetting/shape_room.h"

#include "core/document/text_track.h"

#include <numbers>

namespace spandrel::inline document::typesetting {

ShapeRoom::ShapeRoom(const Path& path, double padding)
    : m_rings(flattenedGuide(path, 1e-4).rings()), m_padding(padding), m_bounds(path.bounds().grown(-padding))
{
}

std::vector<ShapeRoom::Stretch> ShapeRoom::between(double top, double bottom) const
{
    // An edge that only touches the band, as a rectangle's top does the first line, takes no room.
    const double slack = (bottom - top) * 1e-6;
    const double middle = (top + bottom) / 2;
    // The padding is a disc round each edge, which these few boxes stand for.
    static constexpr int boxCount = 5;
    std::vector<Point> margins;
    margins.reserve(boxCount);
    for (int i = 0; i < (m_padding > 0 ? boxCount : 1); ++i)
        margins.push_back(direction(std::numbers::pi / 2 * i / (boxCount - 1)) * m_padding);

    std::vector<double> crossings;
    std::vector<Stretch> blocked;
    for (const Ring& ring : m_rings) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const auto [high, low] = std::ranges::minmax(ring[i], ring[(i + 1) % ring.size()], {}, &Point::y);
            const auto xAt = [&](double y) { return high.x + (low.x - high.x) * (y - high.y) / (low.y - high.y); };
            if (high.y <= middle && middle < low.y)
                crossings.push_back(xAt(middle));
            for (const Point margin : margins) {
                const double from = top - margin.y + slack;
                const double to = bottom + margin.y - slack;
                if (!(low.y > from && high.y < to))
                    continue;
                const double a = high.y < from ? xAt(from) : high.x;
                const double b = low.y > to ? xAt(to) : low.x;
                blocked.push_back({std::min(a, b) - margin.x, std::max(a, b) + margin.x});
            }
        }
    }
    std::ranges::sort(crossings);
    std::ranges::sort(blocked, {}, &Stretch::left);

    std::vector<Stretch> stretches;
    double reached = blocked.empty() ? 0 : blocked.front().right;
    for (const Stretch& next : blocked) {
        const auto crossed = std::ranges::lower_bound(crossings, (reached + next.left) / 2) - crossings.begin();
        if (next.left > reached && crossed % 2 == 1)
            stretches.push_back({reached, next.left});
        reached = std::max(reached, next.right);
    }
    return stretches;
}

} // namespace spandrel::inline document::typesetting
