#include "core/raster/coverage/binned_edges.h"

#include "core/clip/polygon_clippers.h"
#include "core/raster/lanes.h"
#include <utility>

namespace spandrel::raster::coverage {
namespace {

/// Up to this many stretches, looking at each is quicker than filing them.
constexpr std::size_t fewStretches = 48;
/// Rings are cut this many pixels outside the area. A ring that only just leaves it is cheaper left whole.
constexpr int guardBand = 512;

Ring clippedRing(std::span<const Point> ring, const Rect& limit)
{
    // Past this size doubles have no fraction left, and the clipper's products could overflow.
    constexpr double farthest = 1e15;
    Ring tame;
    tame.reserve(ring.size());
    for (const Point p : ring)
        if (!std::isnan(p.x) && !std::isnan(p.y))
            tame.push_back({std::clamp(p.x, -farthest, farthest), std::clamp(p.y, -farthest, farthest)});
    Ring inside = clip::clipSutherlandHodgman(tame, clip::ConvexWindow(limit.corners()));
    for (Point& p : inside)
        p = {std::clamp(p.x, limit.left, limit.right), std::clamp(p.y, limit.top, limit.bottom)};
    return inside;
}

FixedPoint toFixed(Pair p)
{
    // The offset makes every position positive, where truncation rounds the same way on both sides of zero.
    constexpr int offset = 2 * guardBand * subpixels;
    return std::bit_cast<FixedPoint>(__builtin_convertvector(p * subpixels + (offset + 0.5), FixedPair) - offset);
}

/// The least and the greatest x and y of some points.
struct Extent {
    Pair low;
    Pair high = low;

    void add(Pair p)
    {
        low = low < p ? low : p;
        high = high > p ? high : p;
    }
};

bool holdsAll(const Rect& limit, std::span<const Point> ring)
{
    Extent extent{{limit.left, limit.top}};
    // The extent may pass over what is not a number, but a sum cannot.
    Pair sum{};
    for (const Point p : ring) {
        extent.add(std::bit_cast<Pair>(p));
        sum += std::bit_cast<Pair>(p);
    }
    return extent.low[0] >= limit.left && extent.low[1] >= limit.top && extent.high[0] <= limit.right &&
           extent.high[1] <= limit.bottom && !std::isnan(sum[0] + sum[1]);
}

void clipRings(Polylines& rings, const Rect& limit)
{
    if (holdsAll(limit, rings.points))
        return;
    Polylines inside;
    for (std::size_t i = 0; i < rings.size(); ++i) {
        if (holdsAll(limit, rings[i]))
            inside.points.insert(inside.points.end(), rings[i].begin(), rings[i].end());
        else
            std::ranges::copy(clippedRing(rings[i], limit), std::back_inserter(inside.points));
        inside.finish(true);
    }
    rings = std::move(inside);
}

} // namespace

void EdgeBinner::releaseAbove(int row)
{
    for (; m_released < row; ++m_released)
        m_arenas[static_cast<std::size_t>(m_released)].release();
}

BinnedEdges EdgeBinner::build(std::span<Polylines> parts, int lastRow)
{
    m_arena = &m_arenas[static_cast<std::size_t>(std::min(lastRow, m_tiling.rows() - 1))];
    std::size_t room = 0;
    for (Polylines& rings : parts) {
        clipRings(rings, m_tiling.area.grown(guardBand).toRect());
        // Each ring may need one more point to close it.
        room += rings.points.size() + rings.size();
    }
    auto* points = allocate<FixedPoint>(room);
    m_stretches.clear();
    std::uint32_t count = 0;
    for (const Polylines& rings : parts)
        for (std::size_t i = 0; i < rings.size(); ++i)
            if (rings[i].size() >= 3)
                count = addRing(rings[i], m_tiling.area.toRect().topLeft(), points, count);
    if (m_stretches.empty())
        return {};

    FixedPoint low = m_stretches.front().low;
    FixedPoint high = m_stretches.front().high;
    for (const BinnedEdges::Stretch& stretch : m_stretches) {
        low = {std::min(low.x, stretch.low.x), std::min(low.y, stretch.low.y)};
        high = {std::max(high.x, stretch.high.x), std::max(high.y, stretch.high.y)};
    }
    BinnedEdges outline{.points = points,
                        .box = {low.x >> subpixelBits, low.y >> subpixelBits, (high.x >> subpixelBits) + 1,
                                (high.y >> subpixelBits) + 1}};
    if (m_stretches.size() > fewStretches) {
        outline.byRow = fileByRow();
    } else {
        auto* kept = allocate<BinnedEdges::Stretch>(m_stretches.size());
        outline.all = {low.x, high.x, {kept, std::uninitialized_copy(m_stretches.begin(), m_stretches.end(), kept)}};
    }
    return outline;
}

std::uint32_t EdgeBinner::addRing(std::span<const Point> ring, Point origin, FixedPoint* points, std::uint32_t start)
{
    const auto inArea = [&](Point p) { return std::bit_cast<Pair>(p) - std::bit_cast<Pair>(origin); };
    const auto count = static_cast<std::uint32_t>(ring.size());
    const std::uint32_t edges = ring.back() == ring.front() ? count - 1 : count;
    FixedPoint* own = points + start;
    own[0] = own[edges] = toFixed(inArea(ring.front()));
    for (std::uint32_t first = 0; first < edges; first += BinnedEdges::edgesPerStretch) {
        const std::uint32_t last = std::min(first + BinnedEdges::edgesPerStretch, edges);
        Extent extent{inArea(ring[first])};
        extent.add(inArea(ring[last == count ? 0 : last]));
        for (std::size_t i = first + 1, end = std::min(last + 1, count); i < end; ++i) {
            extent.add(inArea(ring[i]));
            own[i] = toFixed(inArea(ring[i]));
        }
        m_stretches.push_back({toFixed(extent.low), toFixed(extent.high), start + first, start + last});
    }
    return start + edges + 1;
}

const std::span<const BinnedEdges::Rings>* EdgeBinner::fileByRow()
{
    using Stretch = BinnedEdges::Stretch;
    using Rings = BinnedEdges::Rings;
    struct Row {
        /// The first point of the ring that has reached it last.
        std::uint32_t ring = ~0U;
        std::size_t ringCount = 0;
        std::size_t stretchCount = 0;
        Rings* rings = nullptr;
        Stretch* stretches = nullptr;
    };
    std::vector<Row> rows(static_cast<std::size_t>(m_tiling.rows()));
    // The counts include each entry by the time that it is visited.
    const auto forEachEntry = [&](auto visit) {
        std::uint32_t ring = 0;
        std::uint32_t reached = 0;
        for (const Stretch& stretch : m_stretches) {
            ring = std::exchange(reached, stretch.last) == stretch.first ? ring : stretch.first;
            const int last = std::min(m_tiling.lastAt(stretch.high.y >> subpixelBits), m_tiling.rows() - 1);
            for (int index = m_tiling.firstAt(stretch.low.y >> subpixelBits); index <= last; ++index) {
                Row& row = rows[static_cast<std::size_t>(index)];
                const bool startsRing = std::exchange(row.ring, ring) != ring;
                row.ringCount += startsRing ? 1 : 0;
                ++row.stretchCount;
                visit(row, stretch, startsRing);
            }
        }
    };
    forEachEntry([](Row&, const Stretch&, bool) {});

    auto* byRow = allocate<std::span<const Rings>>(rows.size());
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const Row counted = rows[i];
        rows[i] = {.rings = allocate<Rings>(counted.ringCount), .stretches = allocate<Stretch>(counted.stretchCount)};
        std::construct_at(byRow + i, rows[i].rings, counted.ringCount);
    }
    forEachEntry([](Row& row, const Stretch& stretch, bool startsRing) {
        const Stretch* kept = std::construct_at(row.stretches + row.stretchCount - 1, stretch);
        Rings* ring = row.rings + row.ringCount - 1;
        if (startsRing)
            std::construct_at(ring, Rings{stretch.low.x, stretch.high.x, {kept, 1}});
        else
            *ring = {std::min(ring->left, stretch.low.x),
                     std::max(ring->right, stretch.high.x),
                     {ring->stretches.data(), kept + 1}};
    });
    return byRow;
}

} // namespace spandrel::raster::coverage
