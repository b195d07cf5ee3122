#include "core/raster/coverage/outline.h"

#include "core/clip/polygon_clippers.h"

namespace spandrel {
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
    Ring inside = clipSutherlandHodgman(tame, ConvexWindow(limit.corners()));
    for (Point& p : inside)
        p = {std::clamp(p.x, limit.left, limit.right), std::clamp(p.y, limit.top, limit.bottom)};
    return inside;
}

std::int32_t toFixed(double position)
{
    // The offset makes every position positive, where truncation rounds the same way on both sides of zero.
    constexpr int offset = 2 * guardBand * subpixels;
    return static_cast<std::int32_t>(position * subpixels + (offset + 0.5)) - offset;
}

} // namespace

template <typename Value> std::span<const Value> OutlineBuilder::kept(const std::vector<Value>& values)
{
    auto* copy = allocate<Value>(values.size());
    std::uninitialized_copy(values.begin(), values.end(), copy);
    return {copy, values.size()};
}

Outline OutlineBuilder::build(const Polylines& rings, const Tiling& tiling)
{
    m_points.clear();
    m_stretches.clear();
    const Rect limit = tiling.area.grown(guardBand).toRect();
    const Point origin = tiling.area.toRect().topLeft();
    for (std::size_t i = 0; i < rings.size(); ++i) {
        if (std::ranges::all_of(rings[i], [&](Point p) { return limit.contains(p); }))
            addRing(rings[i], origin);
        else
            addRing(clippedRing(rings[i], limit), origin);
    }
    if (m_stretches.empty())
        return {};

    FixedPoint low = m_stretches.front().low;
    FixedPoint high = m_stretches.front().high;
    for (const Outline::Stretch& stretch : m_stretches) {
        low = {std::min(low.x, stretch.low.x), std::min(low.y, stretch.low.y)};
        high = {std::max(high.x, stretch.high.x), std::max(high.y, stretch.high.y)};
    }
    Outline outline{.points = kept(m_points).data(),
                    .box = {low.x >> subpixelBits, low.y >> subpixelBits, (high.x >> subpixelBits) + 1,
                            (high.y >> subpixelBits) + 1}};
    if (m_stretches.size() > fewStretches)
        outline.byRow = fileByRow(tiling);
    else
        outline.stretches = kept(m_stretches);
    return outline;
}

void OutlineBuilder::addRing(std::span<const Point> ring, Point origin)
{
    if (ring.size() < 3)
        return;
    const auto start = static_cast<std::uint32_t>(m_points.size());
    m_points.resize(start + ring.size());
    std::ranges::transform(ring, m_points.begin() + start, [&](Point p) {
        return FixedPoint{toFixed(p.x - origin.x), toFixed(p.y - origin.y)};
    });
    if (m_points.back() != m_points[start])
        m_points.push_back(m_points[start]);

    const auto end = static_cast<std::uint32_t>(m_points.size() - 1);
    for (std::uint32_t first = start; first < end; first += edgesPerStretch) {
        Outline::Stretch stretch{m_points[first], m_points[first], first, std::min(first + edgesPerStretch, end)};
        for (std::uint32_t i = first + 1; i <= stretch.last; ++i) {
            stretch.low = {std::min(stretch.low.x, m_points[i].x), std::min(stretch.low.y, m_points[i].y)};
            stretch.high = {std::max(stretch.high.x, m_points[i].x), std::max(stretch.high.y, m_points[i].y)};
        }
        m_stretches.push_back(stretch);
    }
}

const std::span<const Outline::Stretch>* OutlineBuilder::fileByRow(const Tiling& tiling)
{
    using Stretch = Outline::Stretch;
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

} // namespace spandrel
