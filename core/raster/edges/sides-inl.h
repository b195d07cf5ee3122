// kernels_vector.cpp includes this once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace spandrel::raster::edges::HWY_NAMESPACE {

/// All the edges of a pixel, swept.
class SweptPixel {
public:
    HWY_INLINE explicit SweptPixel(PixelEdges& edges) : m_edges(edges)
    {
        for (std::size_t i = 0; i < edges.count; i += lanes) {
            const SweptEdges e = SweptEdges::of(at(edges.froms[i]), at(edges.tos[i]));
            put(edges.tops[i], e.top);
            put(edges.bottoms[i], e.bottom);
            put(edges.turns[i], e.turn);
            put(edges.areas[i], e.area);
            put(m_xs[i], e.x);
            put(m_ys[i], e.y);
            put(m_widths[i], e.width);
            put(m_heights[i], e.height);
            put(m_sideEnds[i], e.sideEnd);
            put(m_sideTurns[i], e.sideTurn);
        }
    }

    HWY_INLINE SweptEdges from(std::size_t i) const
    {
        return {at(m_edges.tops[i]), at(m_edges.bottoms[i]), at(m_xs[i]),       at(m_ys[i]),        at(m_widths[i]),
                at(m_heights[i]),    at(m_edges.turns[i]),   at(m_sideEnds[i]), at(m_sideTurns[i]), each(0.0F)};
    }
    HWY_INLINE SweptEdges inEachLane(std::size_t i) const
    {
        return {each(m_edges.tops[i]),  each(m_edges.bottoms[i]),
                each(m_xs[i]),          each(m_ys[i]),
                each(m_widths[i]),      each(m_heights[i]),
                each(m_edges.turns[i]), each(m_sideEnds[i]),
                each(m_sideTurns[i]),   each(0.0F)};
    }

private:
    const PixelEdges& m_edges;
    PixelEdges::Values<std::int32_t> m_xs;
    PixelEdges::Values<std::int32_t> m_ys;
    PixelEdges::Values<std::int32_t> m_widths;
    PixelEdges::Values<std::int32_t> m_heights;
    PixelEdges::Values<std::int32_t> m_sideEnds;
    PixelEdges::Values<std::int32_t> m_sideTurns;
};

/// Meets each edge of the pixel with those from `first` on, one in each lane.
HWY_INLINE void findSidesFrom(PixelEdges& edges, const SweptPixel& swept, std::size_t first)
{
    const SweptEdges own = swept.from(first);
    const std::uint64_t realLanes = (std::uint64_t{1} << std::min(lanes, edges.count - first)) - 1;
    Ints left = each(0);
    Ints right = each(0);
    Ints edgesAhead = countingFrom(static_cast<int>(first));
    Ints figuresAhead = at(edges.figureOf[first]);
    std::size_t next = 0;
    for (std::size_t f = 0; f < edges.figureCount; ++f, figuresAhead -= each(1)) {
        const PixelEdges::Figure& figure = edges.figures[f];
        Ints winding = each(figure.atCorner);
        for (const std::size_t end = figure.end; next < end; ++next, edgesAhead -= each(1)) {
            const SweptEdges other = swept.inEachLane(next);
            const EndSides sides = EndSides::of(own, other);
            winding += other.windingAt(own.top, sides.startsOnRight(edgesAhead > each(0)));
            const Mask crosses = (sides.reachLeft() & EndSides::of(other, own).straddle()) < each(0);
            const Mask sharesLine = hn::AndNot(areSame(own, other), sides.areOnLine());
            edges.crossers[first / 64][next] |= (bitsOf(hn::Or(crosses, sharesLine)) & realLanes) << first % 64;
        }
        put(edges.windings[f][first], winding);

        const auto withBit = [&](Ints face, Ints windings) HWY_ATTR {
            return face | hn::IfThenZeroElse((windings & each(figure.insideBits)) == each(0), each(1 << f));
        };
        left = withBit(left, winding);
        right = withBit(right, winding + hn::IfThenElseZero(figuresAhead == each(0), own.turn));
    }
    put(edges.lefts[first], left);
    put(edges.rights[first], right);
}

void findSides(PixelEdges& edges)
{
    const SweptPixel swept(edges);
    std::size_t next = 0;
    for (PixelEdges::Figure& figure : std::span(edges.figures).first(edges.figureCount)) {
        float corner = figure.meanWinding;
        for (; next < figure.end; ++next)
            corner -= edges.areas[next] * static_cast<float>(edges.turns[next]);
        figure.atCorner = static_cast<std::int32_t>(std::lrint(corner));
    }
    for (std::size_t i = 0; i < edges.count; i += lanes)
        findSidesFrom(edges, swept, i);
}

} // namespace spandrel::raster::edges::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
