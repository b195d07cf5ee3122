#include "core/fill/map/snap_rounding.h"

#include <algorithm>
#include <cstdlib>

namespace spandrel::fill::map {
namespace {

__extension__ using Wide = __int128;

/// Halves go up. The divisor is positive.
std::int64_t roundedQuotient(Wide dividend, std::int64_t divisor)
{
    const Wide twice = 2 * dividend + divisor;
    const Wide step = Wide{2} * divisor;
    return static_cast<std::int64_t>(twice / step - (twice % step < 0 ? 1 : 0));
}

constexpr bool haveOppositeSigns(std::int64_t a, std::int64_t b) { return (a < 0 && b > 0) || (a > 0 && b < 0); }

void addCrossing(const GridSegment& a, const GridSegment& b, std::vector<GridPoint>& vertices)
{
    const GridPoint along = a.to - a.from;
    if (!haveOppositeSigns(turnOf(along, b.from - a.from), turnOf(along, b.to - a.from)))
        return;
    const std::int64_t before = turnOf(b.to - b.from, a.from - b.from);
    const std::int64_t after = turnOf(b.to - b.from, a.to - b.from);
    if (!haveOppositeSigns(before, after))
        return;
    const std::int64_t whole = std::abs(before) + std::abs(after);
    vertices.push_back({a.from.x + roundedQuotient(Wide{along.x} * std::abs(before), whole),
                        a.from.y + roundedQuotient(Wide{along.y} * std::abs(before), whole)});
}

std::vector<GridPoint> endsAndCrossings(std::vector<GridSegment>& segments)
{
    std::vector<GridPoint> vertices;
    vertices.reserve(2 * segments.size());
    for (const GridSegment& segment : segments) {
        if (vertices.empty() || vertices.back() != segment.from)
            vertices.push_back(segment.from);
        vertices.push_back(segment.to);
    }
    std::ranges::sort(segments, {}, [](const GridSegment& s) { return std::min(s.from.x, s.to.x); });
    for (auto a = segments.begin(); a != segments.end(); ++a) {
        const std::int64_t right = std::max(a->from.x, a->to.x);
        const auto [top, bottom] = std::minmax(a->from.y, a->to.y);
        for (auto b = a + 1; b != segments.end() && std::min(b->from.x, b->to.x) < right; ++b)
            if (std::max(b->from.y, b->to.y) > top && std::min(b->from.y, b->to.y) < bottom)
                addCrossing(*a, *b, vertices);
    }
    std::ranges::sort(vertices, [](GridPoint a, GridPoint b) { return a.x != b.x ? a.x < b.x : a.y < b.y; });
    vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
    return vertices;
}

/// Whether the line passes the square around `centre`. Of its corners the square has only the top left one.
bool passesSquare(GridPoint from, GridPoint along, GridPoint centre)
{
    const std::int64_t side = 2 * turnOf(along, centre - from);
    const std::int64_t reach = std::abs(along.x) + std::abs(along.y);
    return std::abs(side) < reach || (std::abs(side) == reach && side == along.x - along.y);
}

} // namespace

NodedSegments snapRounded(std::vector<GridSegment> segments)
{
    NodedSegments noded{endsAndCrossings(segments), {}};
    const std::vector<GridPoint>& vertices = noded.vertices;
    noded.fragments.reserve(2 * segments.size());
    std::vector<std::pair<std::int64_t, std::uint32_t>> stops;
    // The segments are in the order of their left ends, so the first vertex to try only moves on.
    std::uint32_t first = 0;
    for (const GridSegment& segment : segments) {
        const GridPoint along = segment.to - segment.from;
        const auto [left, right] = std::minmax(segment.from.x, segment.to.x);
        const auto [top, bottom] = std::minmax(segment.from.y, segment.to.y);
        while (vertices[first].x < left)
            ++first;
        stops.clear();
        for (std::uint32_t i = first; i < vertices.size() && vertices[i].x <= right; ++i)
            if (const GridPoint p = vertices[i]; top <= p.y && p.y <= bottom && passesSquare(segment.from, along, p))
                stops.emplace_back((p.x - segment.from.x) * along.x + (p.y - segment.from.y) * along.y, i);
        if (stops.size() > 2)
            std::ranges::sort(stops);
        else if (stops.size() == 2 && stops[0] > stops[1])
            std::swap(stops[0], stops[1]);
        for (std::size_t i = 1; i < stops.size(); ++i) {
            const auto [low, high] = std::minmax(stops[i - 1].second, stops[i].second);
            noded.fragments.push_back({low, high, segment.owner, low == stops[i - 1].second ? 1 : -1});
        }
    }
    std::ranges::sort(noded.fragments, {}, [](const Fragment& f) { return std::uint64_t{f.low} << 32U | f.high; });
    return noded;
}

} // namespace spandrel::fill::map
