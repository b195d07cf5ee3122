// kernels_vector.cpp includes this once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace spandrel::raster::edges::HWY_NAMESPACE {

/// A piece in each lane, as a sweep of its pixel meets it. See PixelEdges.
struct SweptEdges {
    Ints top;
    Ints bottom;
    /// Of its top.
    Ints x;
    Ints y;
    Ints width;
    Ints height;
    Ints turn;
    /// Its end on the pixel's left side, and what passing that end on the way down adds to the winding there.
    Ints sideEnd;
    Ints sideTurn;
    Floats area;

    HWY_INLINE static SweptEdges of(Ints from, Ints to)
    {
        SweptEdges e;
        e.top = hn::Min(from, to);
        e.bottom = hn::Max(from, to);
        e.x = xOf(e.top);
        e.y = yOf(e.top);
        e.width = xOf(e.bottom) - e.x;
        e.height = yOf(e.bottom) - e.y;
        const Mask topOnSide = e.x == each(0);
        const Mask bottomOnSide = xOf(e.bottom) == each(0);
        // One that runs along the left side parts nothing.
        e.turn = hn::IfThenZeroElse(hn::And(topOnSide, bottomOnSide), allBits(to < from) | each(1));
        e.sideEnd = hn::IfThenElse(topOnSide, e.top, e.bottom);
        const Ints sideSign = allBits(topOnSide) - allBits(bottomOnSide);
        e.sideTurn = sideSign * e.turn;
        const Ints doubled = e.height * (each(2 * subpixels) - e.x - xOf(e.bottom)) +
                             hn::ShiftLeft<subpixelBits + 1>(sideSign * (each(subpixels) - yOf(e.sideEnd)));
        e.area = asFloats(doubled) * each(0.5F / subpixels / subpixels);
        return e;
    }

    /// The part of `area` that is gathered up to a share of its length.
    HWY_INLINE Floats areaUpTo(Floats share) const
    {
        const Floats belowTop = asFloats(hn::IfThenElseZero(x == each(0), each(subpixels) - y));
        const Floats room = asFloats(each(subpixels) - x) - asFloats(width) * share * each(0.5F);
        return (asFloats(height) * share * room * each(1.0F / subpixels) - belowTop) * each(1.0F / subpixels);
    }

    /// What it adds to the winding at a point, given whether that is right of its line.
    HWY_INLINE Ints windingAt(Ints point, Mask isOnRight) const
    {
        return hn::IfThenElseZero(hn::And(hn::AndNot(point < top, point < bottom), isOnRight), turn) +
               hn::IfThenZeroElse(point < sideEnd, sideTurn);
    }
};

/// How the ends of one edge lie to the line of another, as cross products that are positive on the right.
struct EndSides {
    Ints top;
    /// What that gains on the way to the bottom.
    Ints gain;

    HWY_INLINE static EndSides of(const SweptEdges& edge, const SweptEdges& line)
    {
        return {(edge.x - line.x) * line.height - (edge.y - line.y) * line.width,
                edge.width * line.height - edge.height * line.width};
    }

    HWY_INLINE Mask areOnLine() const { return (top | gain) == each(0); }
    /// Just after its top. Each comparison that holds gives -1, and so decides a tie in the next.
    HWY_INLINE Mask startsOnRight(Mask ifOnLine) const { return top > allBits(gain > allBits(ifOnLine)); }
    /// These two are negative where they hold. A line is followed on its left, so an end that lies on it is right.
    HWY_INLINE Ints reachLeft() const { return top ^ (top + gain); }
    HWY_INLINE Ints straddle() const { return hn::Min(top, top + gain) & hn::Neg(hn::Max(top, top + gain)); }
};

HWY_INLINE Mask areSame(const SweptEdges& a, const SweptEdges& b)
{
    return hn::And(a.top == b.top, a.bottom == b.bottom);
}

} // namespace spandrel::raster::edges::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
