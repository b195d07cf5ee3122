#include "core/raster/coverage/cell_grid.h"

#include "core/raster/lanes.h"

#include <tuple>

namespace spandrel::raster::coverage {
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
    for (const BinnedEdges::Stretch& s : edges.stretches) {
        if (s.high.y <= corner.y || s.low.y >= corner.y + tileSide || s.low.x >= corner.x + tileSide)
            continue;
        if (s.high.x <= corner.x)
            left(edges.points[s.first].y - corner.y, edges.points[s.last].y - corner.y);
        else
            near(s, corner);
    }
}

bool bothInTile(FixedPoint a, FixedPoint b) { return static_cast<unsigned>(a.x | a.y | b.x | b.y) < tileSide; }

/// Moves a point off any border, into the pixel that owns it. The shift also decides ties in rounding, and alike for
/// both directions of an edge.
Pair offBorders(FixedPoint p)
{
    constexpr Pair shift{1.13e-4, 1.71e-4};
    const Pair exact = __builtin_convertvector(std::bit_cast<FixedPair>(p), Pair);
    return exact + shift - masked(2 * shift, exact >= tileSide);
}

FixedPoint relativeTo(FixedPoint corner, FixedPoint p) { return {p.x - corner.x, p.y - corner.y}; }

} // namespace

/// Follows edges from pixel to pixel of a tile.
template <bool KeepsChains> class EdgeWalker {
public:
    EdgeWalker(CellGrid& grid, ChainStore* store)
        : m_grid(grid), m_store(store), m_rowStep(placeOf(0, 1, grid.m_box.width()))
    {
    }

    void walk(const CellGrid::Edges& edges)
    {
        if constexpr (KeepsChains) {
            m_lastPoint = m_store->points.size() - 1;
            m_nextChain = m_store->chains.size();
        }
        forEachStretch(
            edges, [&](int from, int to) { m_grid.addLeftEdge(from, to); },
            [&](const BinnedEdges::Stretch& s, FixedPoint corner) { addStretch(edges.points, s, corner); });
        if (m_started)
            leavePixel();
        if constexpr (KeepsChains) {
            m_store->points.setSize(m_lastPoint + 1);
            m_store->chains.setSize(m_nextChain);
        }
    }

private:
    void addStretch(const FixedPoint* points, const BinnedEdges::Stretch& stretch, FixedPoint corner)
    {
        // An edge enters at most two pixels for each row or column of the tile.
        makeRoom((stretch.last - stretch.first) * (2 * tileSize + 4) + 1);
        FixedPoint from = relativeTo(corner, points[stretch.first]);
        // A new ring never continues the last one's chain, even from the same point.
        bool joined = m_started && stretch.first == m_nextIndex;
        for (std::uint32_t i = stretch.first + 1; i <= stretch.last; ++i) {
            const FixedPoint to = relativeTo(corner, points[i]);
            FixedPoint a = from;
            FixedPoint b = to;
            if (bothInTile(a, b) || cutToTile(a, b)) {
                if (!joined || a != m_at)
                    moveTo(a);
                lineTo(b);
                joined = true;
            }
            from = to;
        }
        m_nextIndex = joined ? stretch.last : 0;
    }

    /// Leaves the part of an edge that is in the tile, if any, and accounts for the part on its left.
    bool cutToTile(FixedPoint& from, FixedPoint& to)
    {
        if (const unsigned commonSide = outcodeInTile(from) & outcodeInTile(to); commonSide != 0) {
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

    /// A pixel's column, row and cell in one word, so that a step to its neighbour is one addition.
    static constexpr std::int64_t placeOf(int column, int row, int cell)
    {
        return column + row * 0x100 + std::int64_t{cell} * 0x10000;
    }
    int column() const { return static_cast<std::uint8_t>(m_place); }
    int row() const { return static_cast<std::uint8_t>(m_place >> 8); }
    CellGrid::Cell& cell() const { return m_grid.m_cells[m_place >> 16]; }

    void moveTo(FixedPoint p)
    {
        if (std::exchange(m_started, true))
            leavePixel();
        m_at = p;
        m_place = placeOf(pixelAt(p.x), pixelAt(p.y), m_grid.indexOf(pixelAt(p.x), pixelAt(p.y)));
        if constexpr (KeepsChains)
            m_points[++m_lastPoint] = p;
        enterPixel();
    }

    /// Amanatides and Woo's traversal: the edge crosses whichever border it reaches first.
    void lineTo(FixedPoint end)
    {
        const int columns = pixelAt(end.x) - column();
        const int rows = pixelAt(end.y) - row();
        if (int steps = std::abs(columns) + std::abs(rows); steps != 0) {
            const Pair from = offBorders(m_at);
            const Pair along = offBorders(end) - from;
            const Pair inverse = 1 / along;
            const Pair corner = __builtin_convertvector(__builtin_convertvector(from, FixedPair) & -subpixels, Pair);
            // The shares of the edge at which it reaches the next upright and the next level border.
            Pair reaches = (corner + masked(Pair{subpixels, subpixels}, along >= 0) - from) * inverse;
            const Pair perPixel = (inverse > -inverse ? inverse : -inverse) * subpixels;
            const std::int64_t vertically = rows < 0 ? -m_rowStep : m_rowStep;
            const std::int64_t sideways = ((columns >> 31) | 1) * placeOf(1, 0, 1) - vertically;
            do {
                // Masks in place of branches, which the processor could not predict.
                const PairMask isSideways = Pair{reaches[0], reaches[0]} < Pair{reaches[1], reaches[1]};
                const double share = std::min(reaches[0], reaches[1]);
                advance(std::bit_cast<FixedPoint>(__builtin_convertvector(from + 0.5 + along * share, FixedPair)));
                leavePixel();
                reaches += masked(perPixel, isSideways ^ PairMask{0, -1});
                m_place += vertically + (sideways & isSideways[0]);
                enterPixel();
            } while (--steps != 0);
        }
        advance(end);
    }

    void advance(FixedPoint p)
    {
        const int height = p.y - m_at.y;
        cell().area += height * (p.x + m_at.x - 2 * subpixels * column());
        cell().height = static_cast<std::int32_t>(std::int64_t{cell().height} + height);
        m_at = p;
        if constexpr (KeepsChains)
            m_points[++m_lastPoint] = p;
    }

    void enterPixel()
    {
        if constexpr (KeepsChains)
            m_chains[m_nextChain].first = m_lastPoint;
    }

    void leavePixel()
    {
        m_grid.m_touched[row()] |= RowMask{1} << column();
        if constexpr (KeepsChains) {
            m_chains[m_nextChain].last = m_lastPoint;
            m_chains[m_nextChain].next = std::exchange(cell().chain, m_nextChain);
            ++m_nextChain;
        }
    }

    void makeRoom(std::uint32_t count)
    {
        if constexpr (KeepsChains) {
            // The chain that is under way has to survive a move too.
            m_store->points.setSize(m_lastPoint + 1);
            m_store->chains.setSize(m_nextChain + m_started);
            m_store->points.makeRoom(count);
            m_store->chains.makeRoom(count);
            m_points = m_store->points.data();
            m_chains = m_store->chains.data();
        }
    }

    CellGrid& m_grid;
    ChainStore* m_store;
    std::int64_t m_rowStep;
    FixedPoint* m_points = nullptr;
    EdgeChain* m_chains = nullptr;
    std::uint32_t m_lastPoint = 0;
    std::uint32_t m_nextChain = 0;
    std::uint32_t m_nextIndex = 0;
    bool m_started = false;
    FixedPoint m_at{};
    std::int64_t m_place = 0;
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
        [&](const BinnedEdges::Stretch& stretch, FixedPoint corner) {
            for (std::uint32_t i = stretch.first; i < stretch.last; ++i)
                addEdge(relativeTo(corner, edges.points[i]), relativeTo(corner, edges.points[i + 1]));
        });
}

void CellGrid::drain(FillRule rule, const RowMask* wanted, TileCover& out)
{
    const std::int64_t insideBits = rule == FillRule::NonZero ? ~std::int64_t{0} : subpixels;
    const PixelRect box = m_box;
    TileCover::Crossed* crossed = out.crossedPixels.data();
    RowMask rows = 0;
    std::int64_t atLeft = 0;
    std::ptrdiff_t row = -box.left;
    for (int y = box.top; y < box.bottom; ++y, row += box.width()) {
        atLeft += std::exchange(m_leftChange[y], 0);
        const RowMask touched = std::exchange(m_touched[y], 0);
        const RowMask asked = wanted[y];
        std::int64_t winding = atLeft;
        RowMask inside = -RowMask{(winding & insideBits) != 0};
        for (RowMask left = touched; left != 0; left &= left - 1) {
            const auto x = static_cast<std::uint16_t>(std::countr_zero(left));
            const Cell cell = std::exchange(m_cells[row + x], {});
            winding += cell.height;
            // -left has this pixel's bit, and every higher one that edges do not cross.
            inside ^= (inside ^ -RowMask{(winding & insideBits) != 0}) & -left;
            *crossed = {static_cast<float>(winding * (std::int64_t{2} * subpixels) - cell.area) * perDoubledArea,
                        cell.chain, x, static_cast<std::uint16_t>(y)};
            crossed += asked >> x & 1;
        }
        inside &= asked & ~touched;
        out.inside[static_cast<std::size_t>(y)] = inside;
        rows |= RowMask{inside != 0} << y;
    }
    m_leftChange[box.bottom] = 0;
    out.rows = rows;
    out.crossedCount = static_cast<std::size_t>(crossed - out.crossedPixels.data());
}

} // namespace spandrel::raster::coverage
