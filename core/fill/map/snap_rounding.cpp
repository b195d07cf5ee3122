#include "core/fill/map/snap_rounding.h"

#include <algorithm>
#include <bit>
#include <cstdlib>
#include <numeric>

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

/// Sorts by `isLess`, which has to follow the whole number `keyOf`. Dealing the items into about as many buckets first
/// spares most of the comparisons, whose outcomes the processor cannot predict.
template <typename Item> void bucketSort(std::vector<Item>& items, auto keyOf, auto isLess)
{
    if (items.empty())
        return;
    std::int64_t least = keyOf(items.front());
    std::int64_t most = least;
    for (const Item& item : items) {
        least = std::min<std::int64_t>(least, keyOf(item));
        most = std::max<std::int64_t>(most, keyOf(item));
    }
    const auto shift = std::bit_width(static_cast<std::uint64_t>(most - least) / (2 * items.size()));
    const auto bucketOf = [&](const Item& item) { return static_cast<std::size_t>(keyOf(item) - least) >> shift; };
    std::vector<std::uint32_t> starts((static_cast<std::size_t>(most - least) >> shift) + 2);
    for (const Item& item : items)
        ++starts[bucketOf(item) + 1];
    constexpr std::uint32_t mostToInsert = 32;
    if (std::ranges::max(starts) > mostToInsert)
        return std::sort(items.begin(), items.end(), isLess);
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    for (const Item& item : std::vector(items))
        items[starts[bucketOf(item)]++] = item;
    for (auto next = items.begin() + 1; next != items.end(); ++next) {
        for (auto at = next; at != items.begin() && isLess(*at, at[-1]); --at)
            std::iter_swap(at, at - 1);
    }
}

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
    const auto leftOf = [](const GridSegment& s) { return std::min(s.from.x, s.to.x); };
    bucketSort(segments, leftOf, [&](const GridSegment& a, const GridSegment& b) { return leftOf(a) < leftOf(b); });
    for (auto a = segments.begin(); a != segments.end(); ++a) {
        const std::int64_t right = std::max(a->from.x, a->to.x);
        const auto [top, bottom] = std::minmax(a->from.y, a->to.y);
        for (auto b = a + 1; b != segments.end() && std::min(b->from.x, b->to.x) < right; ++b)
            if (((top - std::max(b->from.y, b->to.y)) & (std::min(b->from.y, b->to.y) - bottom)) < 0) // Both negative.
                addCrossing(*a, *b, vertices);
    }
    bucketSort(
        vertices, [](GridPoint p) { return p.x; },
        [](GridPoint a, GridPoint b) { return a.x != b.x ? a.x < b.x : a.y < b.y; });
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
            if (const GridPoint p = vertices[i];
                ((p.y - top) | (bottom - p.y)) >= 0 && passesSquare(segment.from, along, p))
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
    bucketSort(
        noded.fragments, [](const Fragment& f) { return std::int64_t{f.low}; },
        [](const Fragment& a, const Fragment& b) { return a.low != b.low ? a.low < b.low : a.high < b.high; });
    return noded;
}

} // namespace spandrel::fill::map
