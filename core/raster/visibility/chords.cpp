#include "core/raster/visibility/chords.h"

#include "core/raster/visibility/light_sum.h"

namespace spandrel {
namespace {

constexpr float perDoubledSubarea = 0.5F / subpixels / subpixels;
/// Of a pixel's area, between an edge and its chord. It is accounted for, so the error stays near a quarter of it.
constexpr float largestBend = 0.03F;

/// The distance round the pixel's border from its top left corner, clockwise.
int alongBorder(FixedPoint p) { return p.x >= p.y ? p.x + p.y : 4 * subpixels - p.x - p.y; }

/// Twice the area that the border, clockwise from one point to another, spans as seen from the pixel's centre.
int borderFan(FixedPoint from, FixedPoint to)
{
    return ((alongBorder(to) - alongBorder(from)) & (4 * subpixels - 1)) * (subpixels / 2);
}

/// A chain reduced to the line between its ends. Its inside is the side that perpendicular() points to.
struct Chord {
    /// From the pixel's corner.
    FixedPoint from;
    FixedPoint to;
    /// What the chain itself adds to the area inside.
    float bulge = 0;

    Chord(const ChainStore& store, std::uint32_t chain, Pixel pixel)
    {
        const auto points = store.pointsOf(chain);
        const auto inPixel = [&](FixedPoint p) {
            return FixedPoint{p.x - pixel.x * subpixels, p.y - pixel.y * subpixels};
        };
        // Winding is higher on the right of a downward edge, which is the inside of the reversed one.
        from = inPixel(points.back());
        to = inPixel(points.front());
        for (std::size_t i = 1; i + 1 < points.size(); ++i) {
            const FixedPoint p = inPixel(points[i]);
            const FixedPoint q = inPixel(points[i + 1]);
            const int triangle = (q.x - to.x) * (p.y - to.y) - (q.y - to.y) * (p.x - to.x);
            m_stray = std::max({m_stray, std::abs(sideOf(p)), std::abs(triangle)});
            bulge += static_cast<float>(triangle) * perDoubledSubarea;
        }
    }

    /// Positive inside.
    int sideOf(FixedPoint p) const { return (to.x - from.x) * (p.y - from.y) - (to.y - from.y) * (p.x - from.x); }
    int squaredLength() const { return (to.x - from.x) * (to.x - from.x) + (to.y - from.y) * (to.y - from.y); }
    /// Neither a wide bend nor a narrow spike.
    bool isFaithful() const
    {
        return m_stray <= std::min(static_cast<int>(largestBend / perDoubledSubarea), squaredLength() / 6);
    }
    bool spansPixel() const
    {
        const auto onBorder = [](FixedPoint p) { return p.x % subpixels == 0 || p.y % subpixels == 0; };
        return onBorder(from) && onBorder(to);
    }

private:
    /// Twice the area of the largest triangle between the chord and a corner of the chain.
    int m_stray = 0;
};

/// The wedge from the crossing along `leaving` to the border, round the border, and back along `entering`.
/// The shares say how much of each chord bounds it.
float wedgeArea(const Chord& leaving, const Chord& entering, float leavingShare, float enteringShare)
{
    const auto centred = [](FixedPoint p) { return Point{p.x - subpixels / 2.0, p.y - subpixels / 2.0}; };
    // A bulge is thickest in the middle.
    const auto bulgeWithin = [](float share) { return share * share * (3 - 2 * share); };
    const Point exit = centred(leaving.to);
    const Point crossing = lerp(exit, centred(leaving.from), leavingShare);
    const double doubled = borderFan(leaving.to, entering.from) + cross(crossing, exit - centred(entering.from));
    return static_cast<float>(doubled) * perDoubledSubarea + leaving.bulge * bulgeWithin(leavingShare) +
           entering.bulge * bulgeWithin(enteringShare);
}

/// The part of the pixel that is inside both, given the part inside each.
float overlapOf(const Chord& a, const Chord& b, float aArea, float bArea)
{
    const float most = std::min(aArea, bArea);
    const float least = std::min(most, std::max(0.0F, aArea + bArea - 1));
    const std::int64_t aFrom = b.sideOf(a.from);
    const std::int64_t aTo = b.sideOf(a.to);
    const std::int64_t bFrom = a.sideOf(b.from);
    const std::int64_t bTo = a.sideOf(b.to);
    if (((aFrom * aTo) & (bFrom * bTo)) < 0) {
        const std::array chords{&a, &b};
        const std::array shares{static_cast<float>(std::max(aFrom, aTo)) / static_cast<float>(std::abs(aFrom - aTo)),
                                static_cast<float>(std::max(bFrom, bTo)) / static_cast<float>(std::abs(bFrom - bTo))};
        const std::size_t leaving = aTo < 0;
        return std::min(most, std::max(least, wedgeArea(*chords[leaving], *chords[1 - leaving], shares[leaving],
                                                        shares[1 - leaving])));
    }
    // One holds the other if just one of the chords lies in the other's inside, or if they coincide and run alike.
    const std::int64_t sides = (aFrom + aTo) * (bFrom + bTo);
    const int alike = (a.to.x - a.from.x) * (b.to.x - b.from.x) + (a.to.y - a.from.y) * (b.to.y - b.from.y);
    return std::array{least, most}[sides != 0 ? sides < 0 : alike > 0];
}

std::optional<Rgba> meanOfTwo(const FragmentStore& store, const Stack& stack, const WorkingSpace& space)
{
    const Fragment& back = store.fragments[stack.rearmost];
    const Fragment& front = store.fragments[back.front];
    const Chord a(store, front.link, stack.pixel);
    const Chord b(store, back.link, stack.pixel);
    if (!a.isFaithful() || !b.isFaithful())
        return std::nullopt;
    // Each chord's inside is the side with the higher winding, which may be the figure's outside.
    struct Sides {
        Rgba higher;
        Rgba lower;
        float higherArea;
    };
    const auto sidesOf = [](const Fragment& figure) {
        const std::size_t higher = figure.isInsideHigher();
        const std::array colors{&figure.outside, &figure.inside};
        const float coverage = figure.coverage();
        return Sides{*colors[higher], *colors[1 - higher], std::array{1 - coverage, coverage}[higher]};
    };
    const Sides p = sidesOf(front);
    const Sides q = sidesOf(back);
    const float both = overlapOf(a, b, p.higherArea, q.higherArea);
    const Rgba higherBehind = over(q.higher, stack.backing);
    const Rgba lowerBehind = over(q.lower, stack.backing);
    LightSum sum(space);
    sum.addUnlessCrack(over(p.higher, higherBehind), both);
    sum.addUnlessCrack(over(p.higher, lowerBehind), p.higherArea - both);
    sum.addUnlessCrack(over(p.lower, higherBehind), q.higherArea - both);
    sum.addUnlessCrack(over(p.lower, lowerBehind), 1 - p.higherArea - q.higherArea + both);
    return sum.mean();
}

/// The pixel as convex pieces, each with the colour of the figures in front so far.
class ConvexPieces {
public:
    explicit ConvexPieces(const WorkingSpace& space) : m_sum(space)
    {
        Piece& whole = m_pieces[0];
        whole.color = Rgba{};
        whole.count = 4;
        std::ranges::copy(std::array<Corner, 4>{{{0, 0}, {1, 0}, {1, 1}, {0, 1}}}, whole.corners.begin());
    }

    /// False if the figure does not suit this method.
    bool addBehind(const ChainStore& store, const Fragment& figure, Pixel pixel)
    {
        for (std::size_t i = 0; i < m_count; ++i)
            m_pieces[i].winding = 0;
        float unexplained = figure.amount;
        for (std::uint32_t chain = figure.link; chain != 0; chain = store.chains[chain].next) {
            const Chord chord(store, chain, pixel);
            if (!chord.isFaithful() || !chord.spansPixel())
                return false;
            if (chord.from == chord.to)
                continue;
            constexpr int half = subpixels / 2;
            unexplained -=
                static_cast<float>(borderFan(chord.to, chord.from) + chord.sideOf({half, half})) * perDoubledSubarea +
                chord.bulge;
            if (!cutAlong(chord))
                return false;
        }
        const int base = static_cast<int>(std::floor(unexplained + 0.5F));
        const std::array colors{&figure.outside, &figure.inside};
        for (std::size_t i = m_count; i-- > 0;) {
            Piece& piece = m_pieces[i];
            piece.color = over(piece.color, *colors[isInside(base + piece.winding, figure.rule)]);
            if (isOpaque(piece.color)) {
                m_sum.addUnlessCrack(piece.color, piece.area());
                piece = m_pieces[--m_count];
            }
        }
        return true;
    }

    Rgba meanOver(Rgba backing)
    {
        for (std::size_t i = 0; i < m_count; ++i)
            m_sum.addUnlessCrack(over(m_pieces[i].color, backing), m_pieces[i].area());
        return m_sum.mean();
    }

private:
    static constexpr std::size_t mostCorners = 10;

    struct Corner {
        float x;
        float y;
    };
    struct Piece {
        Rgba color;
        std::uint32_t count;
        int winding;
        /// One spare, so that a corner can be written before it is known to count.
        std::array<Corner, mostCorners + 1> corners;

        float area() const
        {
            float doubled = 0;
            Corner p = corners[count - 1];
            for (std::uint32_t i = 0; i < count; p = corners[i++])
                doubled += p.x * corners[i].y - p.y * corners[i].x;
            return doubled / 2;
        }
    };

    bool cutAlong(const Chord& chord)
    {
        const float dx = static_cast<float>(chord.to.x - chord.from.x) / subpixels;
        const float dy = static_cast<float>(chord.to.y - chord.from.y) / subpixels;
        // The line moves out until it holds the bulge's area. Along the border it is a whole pixel long.
        const float length = dx == 0 || dy == 0 ? std::abs(dx + dy) : 1;
        const float offset = static_cast<float>(chord.sideOf({0, 0})) * (2 * perDoubledSubarea) + chord.bulge * length;
        // A corner this near lies on the line, which keeps a shared edge from cutting twice.
        const float noise = 1e-5F * (std::abs(dx) + std::abs(dy));

        for (std::size_t index = m_count; index-- > 0;) {
            Piece& piece = m_pieces[index];
            std::array<float, mostCorners> sides;
            float lowest = 0;
            float highest = 0;
            for (std::uint32_t i = 0; i < piece.count; ++i) {
                sides[i] = dx * piece.corners[i].y - dy * piece.corners[i].x + offset;
                lowest = std::min(lowest, sides[i]);
                highest = std::max(highest, sides[i]);
            }
            if (std::min(highest, -lowest) > noise) {
                if (m_count == m_pieces.size() || piece.count + 1 >= mostCorners)
                    return false;
                split(piece, sides, m_pieces[m_count++]);
            }
            piece.winding += highest > noise;
        }
        return true;
    }

    /// Leaves the positive side in `piece`. It has no branch that depends on the sides.
    static void split(Piece& piece, const std::array<float, mostCorners>& sides, Piece& negative)
    {
        const auto corners = piece.corners;
        std::uint32_t kept = 0;
        std::uint32_t moved = 0;
        for (std::uint32_t i = 0, before = piece.count - 1; i < piece.count; before = i++) {
            const std::uint32_t positive = sides[i] > 0;
            const std::uint32_t crosses = positive ^ static_cast<std::uint32_t>(sides[before] > 0);
            const float t = sides[i] / (sides[i] - sides[before]);
            const Corner crossing{corners[i].x + (corners[before].x - corners[i].x) * t,
                                  corners[i].y + (corners[before].y - corners[i].y) * t};
            piece.corners[kept] = negative.corners[moved] = crossing;
            kept = std::min<std::uint32_t>(kept + crosses, mostCorners - 1);
            moved = std::min<std::uint32_t>(moved + crosses, mostCorners - 1);
            piece.corners[kept] = negative.corners[moved] = corners[i];
            kept += positive;
            moved += 1 - positive;
        }
        piece.count = kept;
        negative.count = moved;
        negative.color = piece.color;
        negative.winding = piece.winding;
    }

    LightSum m_sum;
    std::size_t m_count = 1;
    std::array<Piece, 16> m_pieces;
};

} // namespace

[[gnu::flatten]] std::optional<Rgba> meanByChords(const FragmentStore& store, const Stack& stack,
                                                  const WorkingSpace& space)
{
    std::array<const Fragment*, 16> figures;
    std::size_t count = 0;
    bool allSimple = true;
    for (std::uint32_t i = stack.rearmost; i != 0; i = store.fragments[i].front) {
        if (count == figures.size() || !store.fragments[i].isFigure())
            return std::nullopt;
        figures[count++] = &store.fragments[i];
        allSimple &= store.fragments[i].kind == Fragment::Kind::Simple;
    }
    if (count == 2 && allSimple)
        return meanOfTwo(store, stack, space);

    ConvexPieces pieces(space);
    while (count > 0)
        if (!pieces.addBehind(store, *figures[--count], stack.pixel))
            return std::nullopt;
    return pieces.meanOver(stack.backing);
}

} // namespace spandrel
