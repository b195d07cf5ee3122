// kernels_vector.cpp includes this once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace spandrel::raster::edges::HWY_NAMESPACE {

/// The winding numbers of a pixel's four figures in one word, so that crossing an edge is one addition.
///
/// Each figure has a byte, with 64 added so that a negative number never borrows from the next:
///
///     figure        3     2     1     0
///     winding       0     0    -1     2
///     byte       0x40  0x40  0x3F  0x42
struct Windings {
    static constexpr std::int32_t allZero = 0x40404040;
    /// So far from zero they may start, and the edges of a batch cannot take them out of their bytes.
    static constexpr float farthest = 32;

    /// The top bit of each figure's byte is set if a point with these windings is inside it.
    HWY_INLINE static Ints faceOf(Ints windings, Ints insideBits)
    {
        const Ints lowBits = each(0x7F7F7F7F);
        return hn::AndNot(lowBits, ((windings ^ each(allZero)) & insideBits) + lowBits);
    }

    /// What faceOf() gives for each face, as PixelBatch numbers them.
    static constexpr auto faces = [] {
        std::array<std::int32_t, PixelBatch::mostFaces> all{};
        for (std::uint32_t face = 0; face < all.size(); ++face)
            for (std::uint32_t figure = 0; figure < PixelBatch::mostFigures; ++figure)
                all[face] |= static_cast<std::int32_t>((face >> figure & 1) << (8 * figure + 7));
        return all;
    }();
};

/// Measures the faces of some of a batch's pixels, one in each lane.
class BatchLanes {
public:
    HWY_INLINE BatchLanes(PixelBatch& batch, std::size_t first)
        : m_insideBits(at(batch.insideBits[first])), m_failed(each(0)), m_batch(batch), m_first(first),
          m_faceCount(std::size_t{1} << batch.figureCount)
    {
    }

    HWY_INLINE void measure()
    {
        const std::size_t count = m_batch.edgeCount;
        const Ints atCorner = takeEdges();
        const Ints corner = Windings::faceOf(atCorner, m_insideBits);
        for (std::size_t face = 0; face < m_faceCount; ++face)
            m_areas[face] = where(corner == each(Windings::faces[face]), each(1.0F));
        for (std::size_t i = 0; i < count; ++i) {
            for (std::size_t later = i + 1; later < count; ++later)
                meet(m_edges[i], m_edges[later]);
            follow(m_edges[i], atCorner);
        }

        Floats total = each(0.0F);
        for (Floats& area : std::span(m_areas).first(m_faceCount)) {
            area = hn::IfThenZeroElse(area < each(m_batch.smallestFace), area);
            total += area;
        }
        const Floats scale = each(1.0F) / total;
        for (std::size_t face = 0; face < m_faceCount; ++face)
            put(m_batch.areas[face][m_first], m_areas[face] * scale);
        put(m_batch.failed[m_first], m_failed);
    }

private:
    /// Lanes in which there is none have it at the edge's end, with no change.
    struct Crossing {
        Floats share;
        Ints change;
    };
    /// Its turns are changes of Windings.
    struct Edge : SweptEdges {
        /// Left of its top, less those at the corner.
        Ints windings;
        /// In order along it.
        std::array<Crossing, PixelBatch::mostEdges - 1> crossings;
        std::size_t crossingCount;
    };

    HWY_INLINE static Floats where(Mask mask, Floats values)
    {
        return hn::IfThenElseZero(hn::RebindMask(FloatTag(), mask), values);
    }

    /// Returns the windings at the pixel's top left corner.
    HWY_INLINE Ints takeEdges()
    {
        std::array<Floats, PixelBatch::mostFigures> corners;
        for (std::size_t f = 0; f < corners.size(); ++f)
            corners[f] = hn::LoadU(FloatTag(), &m_batch.meanWindings[f][m_first]);
        for (std::size_t i = 0; i < m_batch.edgeCount; ++i) {
            Edge& edge = m_edges[i];
            static_cast<SweptEdges&>(edge) = SweptEdges::of(at(m_batch.froms[i][m_first]), at(m_batch.tos[i][m_first]));
            const Ints unit = at(m_batch.units[i][m_first]);
            const Floats mean = edge.area * asFloats(edge.turn);
#pragma GCC unroll 4
            for (std::size_t f = 0; f < corners.size(); ++f)
                corners[f] -= where(unit == each(PixelBatch::unitOf(f)), mean);
            edge.turn *= unit;
            edge.sideTurn *= unit;
            edge.windings = hn::IfThenZeroElse(edge.top < edge.sideEnd, edge.sideTurn);
            edge.crossingCount = 0;
        }
        Ints windings = each(Windings::allZero);
#pragma GCC unroll 4
        for (std::size_t f = 0; f < corners.size(); ++f) {
            m_failed |= allBits(hn::RebindMask(Tag(), hn::Abs(corners[f]) > each(Windings::farthest)));
            windings += roundedProduct(corners[f], each(1.0F)) * each(PixelBatch::unitOf(f));
        }
        return windings;
    }

    HWY_INLINE void meet(Edge& a, Edge& b)
    {
        const EndSides ofA = EndSides::of(a, b);
        const EndSides ofB{EndSides::of(b, a).top, hn::Neg(ofA.gain)};
        a.windings += b.windingAt(a.top, ofA.startsOnRight(hn::FirstN(Tag(), 0)));
        b.windings += a.windingAt(b.top, ofB.startsOnRight(hn::FirstN(Tag(), lanes)));
        const Mask overlap =
            hn::And(hn::And(a.top < b.bottom, b.top < a.bottom), (ofA.top | ofB.top | ofA.gain) == each(0));
        m_failed |= allBits(hn::AndNot(areSame(a, b), overlap));
        if (hn::AllFalse(Tag(), ((ofA.reachLeft() & ofB.straddle()) | (ofB.reachLeft() & ofA.straddle())) < each(0)))
            return;
        const Floats perGain = each(1.0F) / asFloats(ofB.gain);
        addCrossing(a, (ofB.reachLeft() & ofA.straddle()) < each(0), asFloats(ofA.top) * perGain,
                    hn::IfThenElse(ofA.top < each(0), b.turn, hn::Neg(b.turn)));
        addCrossing(b, (ofA.reachLeft() & ofB.straddle()) < each(0), hn::Neg(asFloats(ofB.top) * perGain),
                    hn::IfThenElse(ofB.top < each(0), a.turn, hn::Neg(a.turn)));
    }

    HWY_INLINE static void addCrossing(Edge& edge, Mask crosses, Floats share, Ints change)
    {
        // Rounding must not take a real crossing to the end.
        Crossing later{
            hn::IfThenElse(hn::RebindMask(FloatTag(), crosses), hn::Min(share, each(0x1.fffffep-1F)), each(1.0F)),
            hn::IfThenElseZero(crosses, change)};
        for (Crossing& known : std::span(edge.crossings).first(edge.crossingCount)) {
            const Mask swaps = hn::RebindMask(Tag(), later.share < known.share);
            const Crossing earlier{hn::Min(later.share, known.share),
                                   hn::IfThenElse(swaps, later.change, known.change)};
            later = {hn::Max(later.share, known.share), hn::IfThenElse(swaps, known.change, later.change)};
            known = earlier;
        }
        edge.crossings[edge.crossingCount] = later;
        edge.crossingCount += hn::AllTrue(FloatTag(), later.share == each(1.0F)) ? 0 : 1;
    }

    HWY_INLINE void follow(const Edge& edge, Ints atCorner)
    {
        Ints windings = atCorner + edge.windings;
        Floats counted = each(0.0F);
        const auto addUpTo = [&](Floats area) HWY_ATTR {
            const Ints left = Windings::faceOf(windings, m_insideBits);
            const Ints right = Windings::faceOf(windings + edge.turn, m_insideBits);
            const Floats part = area - std::exchange(counted, area);
            for (std::size_t face = 0; face < m_faceCount; ++face) {
                const Ints own = each(Windings::faces[face]);
                m_areas[face] += where(right == own, part) - where(left == own, part);
            }
        };
        for (const Crossing& crossing : std::span(edge.crossings).first(edge.crossingCount)) {
            addUpTo(edge.areaUpTo(crossing.share));
            windings += crossing.change;
        }
        addUpTo(edge.area);
    }

    std::array<Edge, PixelBatch::mostEdges> m_edges;
    std::array<Floats, PixelBatch::mostFaces> m_areas;
    Ints m_insideBits;
    Ints m_failed;
    PixelBatch& m_batch;
    std::size_t m_first;
    std::size_t m_faceCount;
};

void measureFaces(PixelBatch& batch)
{
    for (std::size_t first = 0; first < batch.count; first += lanes)
        BatchLanes(batch, first).measure();
}

} // namespace spandrel::raster::edges::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
