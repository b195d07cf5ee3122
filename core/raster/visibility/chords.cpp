#include "core/raster/visibility/chords.h"

#include "core/raster/visibility/light_sum.h"

namespace spandrel::raster::visibility {
namespace {

constexpr float perDoubledSubarea = 0.5F / coverage::subpixels / coverage::subpixels;
/// Of a pixel's area, between an edge and its chord. It is accounted for, so the error stays near a quarter of it.
constexpr float largestBend = 0.03F;

/// The distance round the pixel's border from its top left corner, clockwise.
int alongBorder(coverage::FixedPoint p) { return p.x >= p.y ? p.x + p.y : 4 * coverage::subpixels - p.x - p.y; }

/// Twice the area that the border, clockwise from one point to another, spans as seen from the pixel's centre.
int borderFan(coverage::FixedPoint from, coverage::FixedPoint to)
{
    return ((alongBorder(to) - alongBorder(from)) & (4 * coverage::subpixels - 1)) * (coverage::subpixels / 2);
}

/// A chain reduced to the line between its ends. Its inside is the side that perpendicular() points to.
struct Chord {
    /// From the pixel's corner.
    coverage::FixedPoint from;
    coverage::FixedPoint to;
    /// What the chain itself adds to the area inside.
    float bulge = 0;

    Chord(const coverage::ChainStore& store, std::uint32_t chain, Pixel pixel)
    {
        const auto points = store.pointsOf(chain);
        const auto inPixel = [&](coverage::FixedPoint p) {
            return coverage::FixedPoint{p.x - pixel.x * coverage::subpixels, p.y - pixel.y * coverage::subpixels};
        };
        // Winding is higher on the right of a downward edge, which is the inside of the reversed one.
        from = inPixel(points.back());
        to = inPixel(points.front());
        for (std::size_t i = 1; i + 1 < points.size(); ++i) {
            const coverage::FixedPoint p = inPixel(points[i]);
            const coverage::FixedPoint q = inPixel(points[i + 1]);
            const int triangle = (q.x - to.x) * (p.y - to.y) - (q.y - to.y) * (p.x - to.x);
            m_stray = std::max({m_stray, std::abs(sideOf(p)), std::abs(triangle)});
            bulge += static_cast<float>(triangle) * perDoubledSubarea;
        }
    }

    /// Positive inside.
    int sideOf(coverage::FixedPoint p) const
    {
        return (to.x - from.x) * (p.y - from.y) - (to.y - from.y) * (p.x - from.x);
    }
    int squaredLength() const { return (to.x - from.x) * (to.x - from.x) + (to.y - from.y) * (to.y - from.y); }
    /// Neither a wide bend nor a narrow spike.
    bool isFaithful() const
    {
        return m_stray <= std::min(static_cast<int>(largestBend / perDoubledSubarea), squaredLength() / 6);
    }

private:
    /// Twice the area of the largest triangle between the chord and a corner of the chain.
    int m_stray = 0;
};

/// The wedge from the crossing along `leaving` to the border, round the border, and back along `entering`.
/// The shares say how much of each chord bounds it.
float wedgeArea(const Chord& leaving, const Chord& entering, float leavingShare, float enteringShare)
{
    const auto centred = [](coverage::FixedPoint p) {
        return Point{p.x - coverage::subpixels / 2.0, p.y - coverage::subpixels / 2.0};
    };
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

} // namespace

[[gnu::flatten]] std::optional<Rgba> meanByChords(const FragmentStore& store, const Stack& stack,
                                                  const WorkingSpace& space)
{
    const Fragment& back = store.fragments[stack.rearmost];
    const Fragment& front = store.fragments[back.front];
    if (back.kind != Fragment::Kind::Simple || back.front == 0 || front.kind != Fragment::Kind::Simple ||
        front.front != 0)
        return std::nullopt;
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
        const bool higher = figure.isInsideHigher();
        const float coverage = figure.coverage();
        return Sides{figure.colorWhere(higher), figure.colorWhere(!higher), std::array{1 - coverage, coverage}[higher]};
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

} // namespace spandrel::raster::visibility
