#include "core/raster/coverage/binned_edges.h"

#include "core/clip/polygon_clippers.h"
#include "core/raster/lanes.h"

namespace spandrel::raster::coverage {
namespace {

constexpr std::uint32_t edgesPerStretch = 12;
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

FixedPoint toFixed(Point p)
{
    // The offset makes every position positive, where truncation rounds the same way on both sides of zero.
    constexpr int offset = 2 * guardBand * subpixels;
    return std::bit_cast<FixedPoint>(
        __builtin_convertvector(std::bit_cast<Pair>(p) * subpixels + (offset + 0.5), FixedPair) - offset);
}

bool holdsAll(const Rect& limit, std::span<const Point> ring)
{
    PairMask inside{-1, -1};
    for (const Point p : ring)
        inside &= (Pair{p.x, p.y} >= Pair{limit.left, limit.top}) & (Pair{p.x, p.y} <= Pair{limit.right, limit.bottom});
    return (inside[0] & inside[1]) != 0;
}

} // namespace

BinnedEdges EdgeBinner::build(const Polylines& rings, const Tiling& tiling)
{
    const Rect limit = tiling.area.grown(guardBand).toRect();
    if (holdsAll(limit, rings.points))
        return buildInside(rings, tiling);
    Polylines inside;
    for (std::size_t i = 0; i < rings.size(); ++i) {
        if (holdsAll(limit, rings[i]))
            inside.points.insert(inside.points.end(), rings[i].begin(), rings[i].end());
        else
            std::ranges::copy(clippedRing(rings[i], limit), std::back_inserter(inside.points));
        inside.finish(true);
    }
    return buildInside(inside, tiling);
}

BinnedEdges EdgeBinner::buildInside(const Polylines& rings, const Tiling& tiling)
{
    m_stretches.clear();
    // Each ring may need one more point to close it.
    auto* points = allocate<FixedPoint>(rings.points.size() + rings.size());
    std::uint32_t count = 0;
    for (std::size_t i = 0; i < rings.size(); ++i)
        if (rings[i].size() >= 3)
            count = addRing(rings[i], tiling.area.toRect().topLeft(), points, count);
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
        outline.byRow = fileByRow(tiling);
    } else {
        auto* kept = allocate<BinnedEdges::Stretch>(m_stretches.size());
        outline.stretches = {kept, std::uninitialized_copy(m_stretches.begin(), m_stretches.end(), kept)};
    }
    return outline;
}

std::uint32_t EdgeBinner::addRing(std::span<const Point> ring, Point origin, FixedPoint* points, std::uint32_t start)
{
    FixedPoint* next = points + start;
    for (const Point p : ring)
        *next++ = toFixed(p - origin);
    if (next[-1] != points[start])
        *next++ = points[start];

    const auto end = static_cast<std::uint32_t>(next - points) - 1;
    for (std::uint32_t first = start; first < end; first += edgesPerStretch) {
        const std::uint32_t last = std::min(first + edgesPerStretch, end);
        FixedPoint low = points[first];
        FixedPoint high = low;
        for (const FixedPoint p : std::span(points + first + 1, points + last + 1)) {
            low = {std::min(low.x, p.x), std::min(low.y, p.y)};
            high = {std::max(high.x, p.x), std::max(high.y, p.y)};
        }
        m_stretches.push_back({low, high, first, last});
    }
    return end + 1;
}

const std::span<const BinnedEdges::Stretch>* EdgeBinner::fileByRow(const Tiling& tiling)
{
    using Stretch = BinnedEdges::Stretch;
    const auto forEachEntry = [&](auto visit) {
        for (const Stretch& stretch : m_stretches) {
            const int last = std::min(tiling.lastAt(stretch.high.y >> subpixelBits), tiling.rows() - 1);
            for (int row = tiling.firstAt(stretch.low.y >> subpixelBits); row <= last; ++row)
                visit(static_cast<std::size_t>(row), stretch);
        }
    };
    const auto rowCount = static_cast<std::size_t>(tiling.rows());
    std::vector<std::size_t> counts(rowCount);
    forEachEntry([&](std::size_t row, const Stretch&) { ++counts[row]; });

    auto* rows = allocate<std::span<const Stretch>>(rowCount);
    std::vector<Stretch*> next(rowCount);
    for (std::size_t row = 0; row < rowCount; ++row) {
        next[row] = allocate<Stretch>(counts[row]);
        std::construct_at(rows + row, next[row], counts[row]);
    }
    forEachEntry([&](std::size_t row, const Stretch& stretch) { std::construct_at(next[row]++, stretch); });
    return rows;
}

} // namespace spandrel::raster::coverage
