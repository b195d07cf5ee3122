#include "core/raster/visibility/chords.h"

namespace spandrel {
namespace {

/// The distance round the pixel's border from its top left corner, clockwise.
int alongBorder(FixedPoint p) { return p.x >= p.y ? p.x + p.y : 4 * subpixels - p.x - p.y; }

/// Of a bulge that is thickest in the middle, the part that lies along a given share of the chord.
float bulgeWithin(float share) { return share * share * (3 - 2 * share); }

/// The wedge from the crossing along `leaving` to the border, round the border, and back along `entering`.
float wedgeArea(const Chord& leaving, const Chord& entering, float leavingShare, float enteringShare)
{
    // Seen from the pixel's centre, each length of border spans a triangle half a pixel high.
    const auto centred = [](FixedPoint p) { return Point{p.x - subpixels / 2.0, p.y - subpixels / 2.0}; };
    const Point exit = centred(leaving.to);
    const Point crossing = lerp(exit, centred(leaving.from), leavingShare);
    const int border = (alongBorder(entering.from) - alongBorder(leaving.to)) & (4 * subpixels - 1);
    const double doubled = border * (subpixels / 2.0) + cross(crossing, exit - centred(entering.from));
    return static_cast<float>(doubled) * Chord::perDoubledArea + leaving.bulge * bulgeWithin(leavingShare) +
           entering.bulge * bulgeWithin(enteringShare);
}

} // namespace

Overlap overlapOf(const Chord& a, const Chord& b)
{
    const float most = std::min(a.coverage, b.coverage);
    const float least = std::min(most, std::max(0.0F, a.coverage + b.coverage - 1));
    const std::int64_t aFrom = b.sideOf(a.from);
    const std::int64_t aTo = b.sideOf(a.to);
    const std::int64_t bFrom = a.sideOf(b.from);
    const std::int64_t bTo = a.sideOf(b.to);
    if (aFrom * aTo < 0 && bFrom * bTo < 0) {
        const float aShare = static_cast<float>(std::max(aFrom, aTo)) / static_cast<float>(std::abs(aFrom - aTo));
        const float bShare = static_cast<float>(std::max(bFrom, bTo)) / static_cast<float>(std::abs(bFrom - bTo));
        const bool aLeaves = aTo > 0;
        return {std::clamp(
                    wedgeArea(aLeaves ? a : b, aLeaves ? b : a, aLeaves ? aShare : bShare, aLeaves ? bShare : aShare),
                    least, most),
                true};
    }
    // One holds the other if just one of the chords lies in the other's inside, or if they coincide and run alike.
    const std::int64_t sides = (aFrom + aTo) * (bFrom + bTo);
    const int alike = (a.to.x - a.from.x) * (b.to.x - b.from.x) + (a.to.y - a.from.y) * (b.to.y - b.from.y);
    return {(sides != 0 ? sides < 0 : alike > 0) ? most : least, false};
}

} // namespace spandrel
