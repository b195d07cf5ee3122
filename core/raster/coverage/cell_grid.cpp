#include "core/raster/coverage/cell_grid.h"

#include <tuple>

namespace spandrel {
namespace {

constexpr int tileSide = tileSize * subpixels;

enum Outside : unsigned { Left = 1, Right = 2, Above = 4, Below = 8 };

/// The tile's right and bottom borders belong to its last pixels.
int pixelAt(int position) { return std::min(position >> subpixelBits, tileSize - 1); }

unsigned outcodeInTile(FixedPoint p)
{
    return (p.x < 0 ? Left : 0U) | (p.x >= tileSide ? Right : 0U) | (p.y < 0 ? Above : 0U) |
           (p.y >= tileSide ? Below : 0U);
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
    for (const Outline::Stretch& s : edges.stretches) {
        if (s.high.y <= corner.y || s.low.y >= corner.y + tileSide || s.low.x >= corner.x + tileSide)
            continue;
        if (s.high.x <= corner.x)
            left(edges.points[s.first].y - corner.y, edges.points[s.last].y - corner.y);
        else
            near(s, corner);
    }
}

FixedPoint relativeTo(FixedPoint corner, FixedPoint p) { return {p.x - corner.x, p.y - corner.y}; }

} // namespace

/// Follows edges from pixel to pixel of a tile.
template <bool KeepsChains> class EdgeWalker {
public:
    EdgeWalker(CellGrid& grid, ChainStore* store)
        : m_grid(grid), m_store(store), m_firstCell(grid.indexOf(0, 0)), m_stride(grid.m_box.width())
    {
    }

    void walk(const CellGrid::Edges& edges)
    {
        forEachStretch(
            edges, [&](int from, int to) { m_grid.addLeftEdge(from, to); },
            [&](const Outline::Stretch& s, FixedPoint corner) { addStretch(edges.points, s, corner); });
        if (m_started)
            leavePixel();
        save();
    }

private:
    void addStretch(const FixedPoint* points, const Outline::Stretch& stretch, FixedPoint corner)
    {
        // An edge enters at most two pixels for each row or column of the tile.
        makeRoom((stretch.last - stretch.first) * (2 * tileSize + 4) + 1);
        FixedPoint from = relativeTo(corner, points[stretch.first]);
        unsigned fromCode = outcodeInTile(from);
        // A new ring never continues the last one's chain, even from the same point.
        bool joined = m_started && stretch.first == m_nextIndex;
        for (std::uint32_t i = stretch.first + 1; i <= stretch.last; ++i) {
            const FixedPoint to = relativeTo(corner, points[i]);
            const unsigned toCode = outcodeInTile(to);
            FixedPoint a = from;
            FixedPoint b = to;
            if ((fromCode | toCode) == 0 || cutToTile(a, b, fromCode & toCode)) {
                if (!joined || a != m_at)
                    moveTo(a);
                lineTo(b);
                joined = true;
            }
            from = to;
            fromCode = toCode;
        }
        m_nextIndex = joined ? stretch.last : 0;
    }

    /// Leaves the part of an edge that is in the tile, if any, and accounts for the part on its left.
    bool cutToTile(FixedPoint& from, FixedPoint& to, unsigned commonSide)
    {
        if (commonSide != 0) {
            if (commonSide == Left)
                m_grid.addLeftEdge(from.y, to.y);
            return false;
        }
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
            m_grid.addLeftEdge(from.y, to.y);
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
            m_grid.addLeftEdge(from.y, a.y);
        if (to.x < 0)
            m_grid.addLeftEdge(b.y, to.y);
        from = a;
        to = b;
        return true;
    }

    void moveTo(FixedPoint p)
    {
        if (std::exchange(m_started, true))
            leavePixel();
        m_at = p;
        m_column = pixelAt(p.x);
        m_row = pixelAt(p.y);
        if constexpr (KeepsChains)
            m_points[++m_lastPoint] = p;
        enterPixel();
    }

    void lineTo(FixedPoint end)
    {
        int steps = std::abs(pixelAt(end.x) - m_column) + std::abs(pixelAt(end.y) - m_row);
        if (steps != 0) {
            const int dx = end.x - m_at.x;
            const int dy = end.y - m_at.y;
            const int stepX = (dx >> 31) | 1;
            const int stepY = (dy >> 31) | 1;
            const std::int64_t width = std::abs(dx);
            const std::int64_t height = std::abs(dy);
            // The corner of the pixel that the edge heads for, and on which side of the edge it lies.
            FixedPoint ahead{(m_column + (dx >= 0)) << subpixelBits, (m_row + (dy >= 0)) << subpixelBits};
            std::int64_t side = std::abs(ahead.y - m_at.y) * width - std::abs(ahead.x - m_at.x) * height;
            // Through the very corner, a step towards larger coordinates goes first: that pixel owns the border.
            const std::int64_t tie = (dx > 0 && end.x < tileSide) || dy == 0 ? 1 : 0;
            // Doubled, so that truncating and halving rounds to the nearest.
            const double inverse[2] = {2.0 / static_cast<double>(height | (height == 0)),
                                       2.0 / static_cast<double>(width | (width == 0))};
            do {
                // Masks in place of branches, which the processor could not predict.
                const int sideways = side + tie > 0;
                const int mask = -sideways;
                const int before = (static_cast<int>(static_cast<double>(std::abs(side)) * inverse[sideways]) + 1) >> 1;
                advance({ahead.x - (stepX * before & ~mask), ahead.y - (stepY * before & mask)});
                leavePixel();
                m_column += stepX & mask;
                m_row += stepY & ~mask;
                ahead.x += stepX * subpixels & mask;
                ahead.y += stepY * subpixels & ~mask;
                side += ((width & ~mask) - (height & mask)) * subpixels;
                enterPixel();
            } while (--steps != 0);
        }
        advance(end);
    }

    void advance(FixedPoint p)
    {
        m_area += std::int64_t{p.y - m_at.y} * (p.x + m_at.x - 2 * subpixels * m_column);
        m_at = p;
        if constexpr (KeepsChains)
            m_points[++m_lastPoint] = p;
    }

    void enterPixel()
    {
        m_area = 0;
        m_entryY = m_at.y;
        m_firstPoint = m_lastPoint;
    }

    void leavePixel()
    {
        CellGrid::Cell& cell = m_grid.m_cells[m_firstCell + m_row * m_stride + m_column];
        cell.area += m_area;
        cell.height = static_cast<std::int32_t>(std::int64_t{cell.height} + m_at.y - m_entryY);
        m_grid.m_touched[m_row] |= RowMask{1} << m_column;
        if constexpr (KeepsChains) {
            m_chains[m_nextChain] = {m_firstPoint, m_lastPoint, cell.chain};
            cell.chain = m_nextChain++;
        }
    }

    void save()
    {
        if constexpr (KeepsChains) {
            if (m_points != nullptr) {
                m_store->points.setSize(m_lastPoint + 1);
                m_store->chains.setSize(m_nextChain);
            }
        }
    }

    void makeRoom(std::uint32_t count)
    {
        if constexpr (KeepsChains) {
            save();
            m_store->points.makeRoom(count);
            m_store->chains.makeRoom(count);
            m_points = m_store->points.data();
            m_chains = m_store->chains.data();
            m_lastPoint = m_store->points.size() - 1;
            m_nextChain = m_store->chains.size();
        }
    }

    CellGrid& m_grid;
    ChainStore* m_store;
    int m_firstCell;
    int m_stride;
    FixedPoint* m_points = nullptr;
    EdgeChain* m_chains = nullptr;
    std::uint32_t m_firstPoint = 0;
    std::uint32_t m_lastPoint = 0;
    std::uint32_t m_nextChain = 0;
    std::uint32_t m_nextIndex = 0;
    bool m_started = false;
    FixedPoint m_at{};
    int m_column = 0;
    int m_row = 0;
    int m_entryY = 0;
    std::int64_t m_area = 0;
};

void CellGrid::addLeftEdge(int from, int to)
{
    const auto addFrom = [&](int y, int sign) {
        y = std::clamp(y, 0, tileSide);
        const int fraction = y & (subpixels - 1);
        m_leftChange[y >> subpixelBits] += std::int64_t{sign} * (subpixels - fraction);
        m_leftChange[(y >> subpixelBits) + 1] += std::int64_t{sign} * fraction;
    };
    addFrom(from, 1);
    addFrom(to, -1);
}

[[gnu::flatten]] void CellGrid::addAreas(const Edges& edges)
{
    m_box = edges.box;
    EdgeWalker<false>(*this, nullptr).walk(edges);
}

[[gnu::flatten]] void CellGrid::addAreasAndChains(const Edges& edges, ChainStore& store)
{
    m_box = edges.box;
    EdgeWalker<true>(*this, &store).walk(edges);
}

void CellGrid::addPointSamples(const Edges& edges, FixedPoint sample)
{
    // An edge counts from the first sample past it, which may be in the pixel after the box.
    m_box = edges.box;
    m_box.right = std::min(m_box.right + 1, tileSize);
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
                m_cells[indexOf(x, y)].height += height;
                m_touched[y] |= RowMask{1} << x;
            }
        }
    };
    forEachStretch(
        edges,
        [&](int from, int to) {
            addLeftEdge(firstFrom(from, sample.y) * subpixels, firstFrom(to, sample.y) * subpixels);
        },
        [&](const Outline::Stretch& stretch, FixedPoint corner) {
            for (std::uint32_t i = stretch.first; i < stretch.last; ++i)
                addEdge(relativeTo(corner, edges.points[i]), relativeTo(corner, edges.points[i + 1]));
        });
}

} // namespace spandrel
