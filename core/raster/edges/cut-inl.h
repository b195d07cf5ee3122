// kernels_vector.cpp includes this once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace spandrel::raster::edges::HWY_NAMESPACE {

/// An edge in each lane. It is taken from its top, and mirrored if it then runs left, so that it only ever steps right
/// or down and is cut alike whichever way it was drawn.
///
/// Each step reaches the next diagonal of pixels, on which column + row is one more. The pixel that an edge has on a
/// diagonal is the one in which it crosses the line through their corners, so no piece has to wait for the one before.
///
///     +---+---+---+
///     | 0/| 1/| 2/|
///     +---+---+---+
///     | 1/| 2/| 3/|
///     +---+---+---+
struct SteppingEdges {
    static constexpr int columnBits = 23;

    Ints topX;
    Ints topY;
    Ints bottomX;
    Ints bottomY;
    /// Bit 0: it is mirrored. The sign: it was drawn upwards.
    Ints ways;
    /// With `columnBits` of fraction: where it crosses diagonal 0, and how far it moves to the next.
    Ints columnAtZero;
    Ints columnStep;
    Floats xPerY;
    Floats yPerX;

    HWY_INLINE static SteppingEdges of(const TileEdges& edges, std::size_t first)
    {
        Ints fromX;
        Ints fromY;
        Ints toX;
        Ints toY;
        hn::LoadInterleaved4(Tag(), &edges.edges[first].from.x, fromX, fromY, toX, toY);
        const Mask upwards = hn::Or(toY < fromY, hn::And(toY == fromY, toX < fromX));
        const Ints upperX = hn::IfThenElse(upwards, toX, fromX);
        const Ints lowerX = hn::IfThenElse(upwards, fromX, toX);
        const Mask mirrored = lowerX < upperX;
        const Ints side = each(coverage::tileSize * subpixels);

        SteppingEdges e;
        e.topX = hn::IfThenElse(mirrored, side - upperX, upperX);
        e.bottomX = hn::IfThenElse(mirrored, side - lowerX, lowerX);
        e.topY = hn::Min(fromY, toY);
        e.bottomY = hn::Max(fromY, toY);
        e.ways = hn::ShiftLeft<1>(allBits(upwards)) - allBits(mirrored);
        const Floats width = asFloats(e.bottomX - e.topX);
        const Floats height = asFloats(e.bottomY - e.topY);
        e.xPerY = width / hn::Max(height, each(1.0F));
        e.yPerX = height / hn::Max(width, each(1.0F));

        const Floats sideways = width / hn::Max(width + height, each(1.0F)) * each(float{1 << columnBits});
        const Ints withinX = e.topX & each(subpixels - 1);
        const Floats toDiagonal = asFloats(each(subpixels) - withinX - (e.topY & each(subpixels - 1)));
        const Ints within = hn::ShiftLeft<columnBits - subpixelBits>(withinX) +
                            hn::ConvertTo(Tag(), toDiagonal * sideways * each(1.0F / subpixels));
        e.columnStep = hn::ConvertTo(Tag(), sideways);
        e.columnAtZero = hn::ShiftLeft<columnBits>(hn::ShiftRight<subpixelBits>(e.topX)) +
                         hn::Clamp(within, each(0), each((1 << columnBits) - 1)) - e.firstDiagonal() * e.columnStep;
        return e;
    }

    HWY_INLINE SteppingEdges picked(Ints lane) const
    {
        const auto pick = [&](auto values) HWY_ATTR {
            return hn::TableLookupLanes(values, hn::IndicesFromVec(hn::DFromV<decltype(values)>(), lane));
        };
        return {pick(topX),         pick(topY),       pick(bottomX), pick(bottomY), pick(ways),
                pick(columnAtZero), pick(columnStep), pick(xPerY),   pick(yPerX)};
    }

    /// An end on a border belongs to the pixel that the edge has come through.
    HWY_INLINE Ints lastColumn() const { return hn::ShiftRight<subpixelBits>(hn::Max(bottomX - each(1), topX)); }
    HWY_INLINE Ints lastRow() const { return hn::ShiftRight<subpixelBits>(hn::Max(bottomY - each(1), topY)); }
    HWY_INLINE Ints firstDiagonal() const
    {
        return hn::ShiftRight<subpixelBits>(topX) + hn::ShiftRight<subpixelBits>(topY);
    }
    HWY_INLINE Ints lastDiagonal() const { return lastColumn() + lastRow(); }
    HWY_INLINE Mask isUpwards() const { return ways < each(0); }
    HWY_INLINE Ints pieceCount() const
    {
        const Mask partsNothing =
            hn::And(topY == bottomY, hn::Or(topX == bottomX, (topY & each(subpixels - 1)) == each(0)));
        return hn::IfThenZeroElse(partsNothing, lastDiagonal() - firstDiagonal() + each(1));
    }

    /// Stores the piece that each has on a diagonal.
    HWY_INLINE void cutAt(Ints diagonal, coverage::PackedPoint& from, coverage::PackedPoint& to,
                          std::int32_t& pixel) const
    {
        const Ints exact = columnAtZero + diagonal * columnStep;
        const Ints leastColumn = diagonal - lastRow();
        const auto columnAt = [&](Ints position, Ints least) HWY_ATTR {
            return hn::Min(hn::Max(hn::ShiftRight<columnBits>(position), least), lastColumn());
        };
        const Ints column = columnAt(exact, leastColumn);
        const Ints row = diagonal - column;
        const Ints left = hn::ShiftLeft<subpixelBits>(column);
        const Ints top = hn::ShiftLeft<subpixelBits>(row);
        const Ints x = topX - left;
        const Ints y = topY - top;

        const Mask mirrored = hn::TestBit(ways, each(1));
        const auto endAt = [&](Ints border, Mask isSideways, Mask isOwn, Ints ownX, Ints ownY) HWY_ATTR {
            const Ints rise = roundedProduct(asFloats(border - hn::IfThenElse(isSideways, x, y)),
                                             hn::IfThenElse(hn::RebindMask(FloatTag(), isSideways), yPerX, xPerY));
            const Ints along = hn::Clamp(rise + hn::IfThenElse(isSideways, y, x), each(0), each(subpixels));
            const Ints endX = hn::IfThenElse(isOwn, ownX, hn::IfThenElse(isSideways, border, along));
            const Ints endY = hn::IfThenElse(isOwn, ownY, hn::IfThenElse(isSideways, along, border));
            return packed(hn::IfThenElse(mirrored, each(subpixels) - endX, endX), endY);
        };
        const Ints entry = endAt(each(0), columnAt(exact - columnStep, leastColumn - each(1)) < column,
                                 diagonal == firstDiagonal(), x, y);
        const Ints exit = endAt(each(subpixels), columnAt(exact + columnStep, leastColumn + each(1)) > column,
                                diagonal == lastDiagonal(), bottomX - left, bottomY - top);
        put(from, hn::IfThenElse(isUpwards(), exit, entry));
        put(to, hn::IfThenElse(isUpwards(), entry, exit));
        const Ints trueColumn = column ^ hn::IfThenElseZero(mirrored, each(coverage::tileSize - 1));
        put(pixel, trueColumn * each(coverage::TilePixel::perColumn) + row * each(coverage::TilePixel::perRow));
    }
};

HWY_INLINE Ints pickedLanes(Ints values, Ints lane)
{
    return hn::TableLookupLanes(values, hn::IndicesFromVec(Tag(), lane));
}

/// Each lane added to all those before it.
HWY_INLINE Ints runningSums(Ints values)
{
#pragma GCC unroll 4
    for (int reach = 1; reach < static_cast<int>(lanes); reach *= 2) {
        const Ints lane = countingFrom(-reach);
        values += hn::IfThenZeroElse(lane < each(0), pickedLanes(values, hn::Max(lane, each(0))));
    }
    return values;
}

/// For each value, the first lane of `ends` that is greater, or else the last lane.
HWY_INLINE Ints laneHolding(Ints values, Ints ends)
{
    Ints lane = each(0);
#pragma GCC unroll 4
    for (int half = static_cast<int>(lanes) / 2; half > 0; half /= 2)
        lane += hn::IfThenZeroElse(pickedLanes(ends, lane + each(half - 1)) > values, each(half));
    return lane;
}

HWY_INLINE void measurePieces(const coverage::PackedPoint* froms, const coverage::PackedPoint* tos, std::size_t count,
                              PieceSums& sums)
{
    for (std::size_t i = 0; i < count; i += lanes) {
        const Ints from = at(froms[i]);
        const Ints to = at(tos[i]);
        const Ints height = yOf(to) - yOf(from);
        put(sums.heights[i + 1], height);
        put(sums.areas[i + 1], asFloats(height * (xOf(from) + xOf(to))) * each(0.5F / subpixels / subpixels));

        const Ints before = at(*(froms + i - 1));
        const Mask continues = hn::And(at(sums.pixels[i]) == at(sums.pixels[i + 1]), at(*(tos + i - 1)) == from);
        const Ints reversals = hn::BroadcastSignBit((xOf(to) - xOf(from)) ^ (xOf(from) - xOf(before))) +
                               hn::BroadcastSignBit(height ^ (yOf(from) - yOf(before)));
        put(sums.tangles[i + 1], hn::IfThenElse(continues, hn::Neg(reversals), each(2)));
    }
}

std::size_t cut(const TileEdges& edges, coverage::PackedPoint* froms, coverage::PackedPoint* tos, PieceSums& sums)
{
    std::size_t count = 0;
    Ints topRow = each(coverage::tileSize - 1);
    Ints bottomRow = each(0);
    for (std::size_t first = 0; first < edges.count; first += lanes) {
        const SteppingEdges group = SteppingEdges::of(edges, first);
        const Ints pieces = hn::IfThenElseZero(hn::FirstN(Tag(), edges.count - first), group.pieceCount());
        topRow = hn::IfThenElse(pieces > each(0), hn::Min(topRow, hn::ShiftRight<subpixelBits>(group.topY)), topRow);
        bottomRow = hn::Max(bottomRow, hn::IfThenElseZero(pieces > each(0), group.lastRow()));
        const Ints ends = runningSums(pieces);
        // The diagonal that the group's piece number 0 would have in each edge. Upwards they count down.
        const Ints origins = hn::IfThenElse(group.isUpwards(), group.firstDiagonal() + ends - each(1),
                                            group.firstDiagonal() - ends + pieces);
        const int total = hn::GetLane(pickedLanes(ends, each(static_cast<int>(lanes) - 1)));
        for (int piece = 0; piece < total; piece += static_cast<int>(lanes)) {
            const Ints number = countingFrom(piece);
            const Ints lane = laneHolding(number, ends);
            const SteppingEdges own = group.picked(lane);
            const std::size_t index = count + static_cast<std::size_t>(piece);
            own.cutAt(pickedLanes(origins, lane) + hn::IfThenElse(own.isUpwards(), hn::Neg(number), number),
                      froms[index], tos[index], sums.pixels[index + 1]);
        }
        count += static_cast<std::size_t>(total);
    }
    measurePieces(froms, tos, count, sums);
    sums.rows = count == 0 ? 0
                           : coverage::bitRange(hn::GetLane(hn::MinOfLanes(Tag(), topRow)),
                                                hn::GetLane(hn::MaxOfLanes(Tag(), bottomRow)) + 1);
    return count;
}

} // namespace spandrel::raster::edges::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
