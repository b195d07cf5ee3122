#include "core/raster/coverage/cell_grid.h"
#include "core/raster/hot_loop.h"
#include "core/raster/lanes.h"

#include <cmath>
#include <tuple>

namespace spandrel::raster::coverage {
namespace {

constexpr int tileSide = tileSize * subpixels;

/// Which sides of the tile a point lies beyond.
enum Outside : unsigned { Left = 1, Above = 2, Right = 4, Below = 8 };

unsigned outcodeInTile(FixedPoint p)
{
    const auto ifNegative = [](int value, Outside side) { return (static_cast<unsigned>(value) >> 31) * side; };
    return ifNegative(p.x, Left) | ifNegative(p.y, Above) | ifNegative(tileSide - 1 - p.x, Right) |
           ifNegative(tileSide - 1 - p.y, Below);
}

/// The value of v where u is `at`, on the line through two points.
int crossingAt(int at, int u0, int v0, int u1, int v1)
{
    return v0 + static_cast<int>(std::lrint(static_cast<double>(at - u0) * (v1 - v0) / (u1 - u0)));
}

/// Calls `left(fromY, toY)` for stretches that lie left of the tile, and `near(points, count)` for those that meet it.
template <typename OnLeft, typename Near> void forEachStretch(const CellGrid::Edges& edges, OnLeft left, Near near)
{
    const FixedPoint corner{edges.corner.x * subpixels, edges.corner.y * subpixels};
    for (const BinnedEdges::Rings& rings : edges.rings) {
        if (rings.right <= corner.x || rings.left >= corner.x + tileSide)
            continue;
        for (const BinnedEdges::Stretch& s : rings.stretches) {
            if (s.high.y <= corner.y || s.low.y >= corner.y + tileSide || s.low.x >= corner.x + tileSide)
                continue;
            if (s.high.x <= corner.x)
                left(edges.points[s.first].y - corner.y, edges.points[s.last].y - corner.y);
            else
                near(s, corner);
        }
    }
}

bool bothInTile(FixedPoint a, FixedPoint b) { return static_cast<unsigned>(a.x | a.y | b.x | b.y) < tileSide; }

FixedPoint relativeTo(FixedPoint corner, FixedPoint p) { return {p.x - corner.x, p.y - corner.y}; }

} // namespace

bool CellGrid::cutToTile(FixedPoint& from, FixedPoint& to)
{
    // Always from the same end, so that rounding cuts a shared edge alike in both directions.
    const bool reversed = std::tie(to.y, to.x) < std::tie(from.y, from.x);
    FixedPoint& upper = reversed ? to : from;
    FixedPoint& lower = reversed ? from : to;
    const FixedPoint p = upper;
    const FixedPoint q = lower;
    if (p.y < 0)
        upper = {crossingAt(0, p.y, p.x, q.y, q.x), 0};
    if (q.y > tileSide)
        lower = {crossingAt(tileSide, p.y, p.x, q.y, q.x), tileSide};
    if (from.x <= 0 && to.x <= 0) {
        addLeftEdge(from.y, to.y);
        return false;
    }
    if (from.x >= tileSide && to.x >= tileSide)
        return false;

    const auto onSide = [&, top = upper.y, bottom = lower.y](FixedPoint end) {
        const int x = std::clamp(end.x, 0, tileSide);
        return x == end.x ? end : FixedPoint{x, std::clamp(crossingAt(x, p.x, p.y, q.x, q.y), top, bottom)};
    };
    const FixedPoint a = onSide(from);
    const FixedPoint b = onSide(to);
    if (from.x < 0)
        addLeftEdge(from.y, a.y);
    if (to.x < 0)
        addLeftEdge(b.y, to.y);
    from = a;
    to = b;
    return true;
}

TileEdges::Edge* CellGrid::addNearEdges(std::span<const FixedPoint> line, FixedPoint corner, TileEdges::Edge* out)
{
    FixedPoint from = relativeTo(corner, line.front());
    unsigned fromCode = outcodeInTile(from);
    for (const FixedPoint point : line.subspan(1)) {
        const FixedPoint to = relativeTo(corner, point);
        const unsigned toCode = outcodeInTile(to);
        *out = {from, to};
        if ((fromCode | toCode) == 0)
            ++out;
        else if ((fromCode & toCode) == Left)
            addLeftEdge(from.y, to.y);
        else if ((fromCode & toCode) == 0)
            out += cutToTile(out->from, out->to) ? 1 : 0;
        from = to;
        fromCode = toCode;
    }
    return out;
}

template <bool KeepsPieces> void CellGrid::addEdges(const Edges& edges, PieceStore& store)
{
    m_sums.pixels[0] = -1;
    const auto addStretch = [&](const BinnedEdges::Stretch& stretch, FixedPoint corner) {
        if (m_waiting.count + BinnedEdges::edgesPerStretch > TileEdges::capacity)
            addWaiting<KeepsPieces>(store);
        const FixedPoint* first = edges.points + stretch.first;
        const FixedPoint* last = edges.points + stretch.last;
        TileEdges::Edge* out = m_waiting.edges.data() + m_waiting.count;
        if (bothInTile(relativeTo(corner, stretch.low), relativeTo(corner, stretch.high))) {
            const FourInts corners{corner.x, corner.y, corner.x, corner.y};
            for (; first != last; ++first)
                *out++ = std::bit_cast<TileEdges::Edge>(fourAt<FourInts>(first) - corners);
        } else {
            out = addNearEdges({first, last + 1}, corner, out);
        }
        m_waiting.count = static_cast<std::size_t>(out - m_waiting.edges.data());
    };
    forEachStretch(
        edges, [&](int from, int to) { addLeftEdge(from, to); }, addStretch);
    if (m_waiting.count != 0)
        addWaiting<KeepsPieces>(store);
}

template <bool KeepsPieces> void CellGrid::addWaiting(PieceStore& store)
{
    store.makeRoomForPieces(TileEdges::mostPieces + mostEdgeLanes);
    const std::uint32_t first = store.pieceCount();
    const std::size_t count = m_kernels.cut(m_waiting, &store.froms[first], &store.tos[first], m_sums);
    m_rows |= m_sums.rows;
    std::uint32_t* earlier = &store.earlier[first - 1];
    for (std::size_t i = 1; i <= count; ++i) {
        const TilePixel pixel{m_sums.pixels[i]};
        m_touched[pixel.y()] |= pixel.bit();
        Cell& cell = m_cells[pixel.index()];
        cell.area += m_sums.areas[i];
        cell.height = static_cast<std::int32_t>(std::int64_t{cell.height} + m_sums.heights[i]);
        if constexpr (KeepsPieces) {
            cell.line.tangle += m_sums.tangles[i];
            earlier[i] = std::exchange(cell.line.pieces, first - 1 + static_cast<std::uint32_t>(i));
        }
    }
    if constexpr (KeepsPieces)
        store.setPieceCount(first + static_cast<std::uint32_t>(count));
    m_sums.pixels[0] = m_sums.pixels[count];
    m_waiting.count = 0;
}

void CellGrid::addLeftEdge(int from, int to)
{
    const auto addFrom = [&](int y, int sign) {
        y = std::clamp(y, 0, tileSide);
        const int fraction = y & (subpixels - 1);
        m_leftChange[y >> subpixelBits] += std::int64_t{sign} * (subpixels - fraction);
        m_leftChange[(y >> subpixelBits) + 1] += std::int64_t{sign} * fraction;
        // The tile's bottom border has no row.
        m_rows |= RowMask{y < tileSide ? 3U : 0U} << (y >> subpixelBits) % tileSize;
    };
    addFrom(from, 1);
    addFrom(to, -1);
}

SPANDREL_HOT_LOOP [[gnu::flatten]] void CellGrid::addAreas(const Edges& edges, PieceStore& store)
{
    addEdges<false>(edges, store);
}

SPANDREL_HOT_LOOP [[gnu::flatten]] void CellGrid::addAreasAndPieces(const Edges& edges, PieceStore& store)
{
    addEdges<true>(edges, store);
}

void CellGrid::addPointSamples(const Edges& edges, FixedPoint sample)
{
    // The first pixel whose sample is at or past a position.
    const auto firstFrom = [](int position, int offset) {
        return std::clamp((position - offset + subpixels - 1) >> subpixelBits, 0, tileSize);
    };
    const auto addEdge = [&](FixedPoint a, FixedPoint b) {
        const int height = a.y < b.y ? subpixels : -subpixels;
        if (b.y < a.y)
            std::swap(a, b);
        for (int y = firstFrom(a.y, sample.y); y < firstFrom(b.y, sample.y); ++y) {
            const int x = firstFrom(crossingAt(y * subpixels + sample.y, a.y, a.x, b.y, b.x), sample.x);
            if (x < tileSize) {
                m_cells[y * rowStride + x].height += height;
                m_touched[y] |= RowMask{1} << x;
                m_rows |= RowMask{1} << y;
            }
        }
    };
    forEachStretch(
        edges,
        [&](int from, int to) {
            addLeftEdge(firstFrom(from, sample.y) * subpixels, firstFrom(to, sample.y) * subpixels);
        },
        [&](const BinnedEdges::Stretch& stretch, FixedPoint corner) {
            for (std::uint32_t i = stretch.first; i < stretch.last; ++i)
                addEdge(relativeTo(corner, edges.points[i]), relativeTo(corner, edges.points[i + 1]));
        });
}

SPANDREL_HOT_LOOP void CellGrid::drain(FillRule rule, RowMask wantedRows, const RowMask* wanted, TileCover& out)
{
    const std::int64_t insideBits = rule == FillRule::NonZero ? ~std::int64_t{0} : subpixels;
    const RowMask changed = std::exchange(m_rows, 0);
    TileCover::Crossed* crossed = out.crossedPixels.data();
    RowMask rows = 0;
    // A row that has nothing of its own is like the left of the one above it.
    RowMask belowInside = 0;
    std::int64_t atLeft = 0;
    for (RowMask rowsLeft = changed; rowsLeft != 0; rowsLeft &= rowsLeft - 1) {
        const auto y = static_cast<unsigned>(std::countr_zero(rowsLeft));
        atLeft += std::exchange(m_leftChange[y], 0);
        const RowMask touched = std::exchange(m_touched[y], 0);
        const RowMask asked = wanted[y];
        std::int64_t winding = atLeft;
        // The pixels that have the inside on their left.
        RowMask entered = (winding & insideBits) != 0 ? 1 : 0;
        belowInside |= (2 * entered) << y;
        Cell* const cells = m_cells + std::size_t{y} * rowStride;
        const std::int32_t first = TilePixel::at(0, static_cast<int>(y)).fields;
        for (RowMask left = touched; left != 0;) {
            const auto x = static_cast<unsigned>(std::countr_zero(left));
            const RowMask bit = left & -left;
            left ^= bit;
            winding += cells[x].height;
            entered += (winding & insideBits) != 0 ? 2 * bit : 0;
            crossed->meanWinding = static_cast<float>(winding) / subpixels - cells[x].area;
            crossed->pixel = {first + static_cast<std::int32_t>(x) * TilePixel::perColumn};
            crossed->line = cells[x].line;
            cells[x] = {};
            crossed += (asked & bit) != 0 ? 1 : 0;
        }
        const RowMask inside = runsFrom(entered, ~touched) & asked;
        out.inside[y] = inside;
        rows |= inside != 0 ? rowsLeft & -rowsLeft : 0;
    }
    m_leftChange[tileSize] = m_leftChange[tileSize + 1] = 0;
    const RowMask whole = runsFrom(belowInside, ~changed) & wantedRows;
    forEachBit(whole, [&](int y) { out.inside[static_cast<std::size_t>(y)] = wanted[y]; });
    out.rows = rows | whole;
    out.crossedCount = static_cast<std::size_t>(crossed - out.crossedPixels.data());
}

} // namespace spandrel::raster::coverage
