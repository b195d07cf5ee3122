#pragma once

#include "core/raster/coverage/pool.h"
#include "core/raster/coverage/tiling.h"

#include <span>

namespace spandrel::raster::coverage {

/// The part of a ring from where it enters a pixel to where it leaves. A ring's first point also starts a chain.
struct EdgeChain {
    std::uint32_t first;
    std::uint32_t last;
    /// Another chain of the same figure in the same pixel, or 0.
    std::uint32_t next;
};

/// The chains of one tile. Points are measured from the tile's corner, and neighbouring chains share one.
struct ChainStore {
    Pool<FixedPoint> points;
    Pool<EdgeChain> chains;

    std::span<const FixedPoint> pointsOf(std::uint32_t chain) const
    {
        return {&points[chains[chain].first], &points[chains[chain].last] + 1};
    }

    /// Whether the figure has one chain in the pixel, and that cannot cross itself. The winding number then has two
    /// values there, one apart, and its mean gives the coverage exactly.
    bool isSimple(std::uint32_t chain) const
    {
        const EdgeChain& c = chains[chain];
        return c.next == 0 && (c.last - c.first <= 2 || neverTurnsBack(pointsOf(chain)));
    }

    /// Whether two figures have the same chains in a pixel.
    bool areEqual(std::uint32_t a, std::uint32_t b) const
    {
        for (; a != 0 && b != 0; a = chains[a].next, b = chains[b].next)
            if (!std::ranges::equal(pointsOf(a), pointsOf(b)))
                return false;
        return a == b;
    }

    enum class Match : std::uint8_t { None, Same, Reverse };

    /// Compares just these two chains.
    [[gnu::always_inline]] Match compare(std::uint32_t a, std::uint32_t b) const
    {
        const EdgeChain p = chains[a];
        const EdgeChain q = chains[b];
        const auto at = [&](std::uint32_t point) { return std::bit_cast<std::uint64_t>(points[point]); };
        // One test that nearly all pairs fail, whichever way they run.
        if (at(p.first) + at(p.last) != at(q.first) + at(q.last) || p.last - p.first != q.last - q.first)
            return Match::None;
        const bool reversed = at(p.first) == at(q.last);
        if (!reversed && at(p.first) != at(q.first))
            return Match::None;
        for (std::uint32_t i = 1; p.first + i < p.last; ++i)
            if (at(p.first + i) != at(reversed ? q.last - i : q.first + i))
                return Match::None;
        return reversed ? Match::Reverse : Match::Same;
    }

private:
    static bool neverTurnsBack(std::span<const FixedPoint> p)
    {
        const FixedPoint overall{p.back().x - p.front().x, p.back().y - p.front().y};
        bool advances = overall != FixedPoint{0, 0};
        for (std::size_t i = 1; i < p.size(); ++i)
            advances &= (p[i].x - p[i - 1].x) * overall.x + (p[i].y - p[i - 1].y) * overall.y >= 0;
        return advances;
    }
};

} // namespace spandrel::raster::coverage
