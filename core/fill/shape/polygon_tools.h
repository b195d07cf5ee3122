#pragma once

#include "core/geometry/overlay/overlay.h"
#include "core/geometry/overlay/ray_caster.h"

namespace spandrel::fill::shape {

/// How finely shape fills work on a page, in page pixels. It depends on nothing else, so neither do their outlines.
struct Fineness {
    explicit Fineness(const Rect& page);

    /// The farthest that a chord lies from its curve. Cracks and slivers of about this width are not real.
    double grain;
    /// About one pixel of the page as it is likely to be shown.
    double pixel;

    /// The farthest that the fitted outline lies from the polygon.
    double fit() const { return 2.5 * grain; }
    /// How far curves are pushed out, so that neither flattening nor fitting leaves a crack.
    double hair() const { return 5 * grain; }
    /// Thinner strokes and hairlines count as this wide, so that they are not taken for cracks.
    double thinnestLine() const { return 12 * grain; }
};

overlay::FilledRings boxArea(const Rect& box);
/// Adds the rings. Where neither area winds negatively, that is their union.
void gather(overlay::FilledRings& all, overlay::FilledRings more);
Rect extentOf(const overlay::Polygons& polygons);
Rect extentOf(const overlay::FilledRings& area);
overlay::Polygons sum(const overlay::Polygons& first, const overlay::Polygons& second);
overlay::Polygons common(const overlay::Polygons& first, const overlay::FilledRings& second);
overlay::Polygons without(const overlay::Polygons& first, const overlay::FilledRings& second);
/// Without the corners that lie within `tolerance` of a straight edge.
overlay::Polygons tidied(overlay::Polygons polygons, double tolerance);
/// Keeps corners sharp, down to about 10°.
overlay::Polygons mitredOffset(const overlay::Polygons& polygons, double distance);

double perimeterOf(std::span<const Point> ring);
double perimeterOf(const overlay::FilledRings& area);
/// Area over perimeter: half the width of a ribbon.
double meanHalfWidth(const overlay::Polygon& polygon);
double meanHalfWidth(const overlay::Polygons& polygons);
/// For rings that do not overlap.
double meanHalfWidth(const overlay::FilledRings& area);
/// The pieces that are more than slivers.
overlay::Polygons substantial(overlay::Polygons polygons, const Fineness& fineness);

bool holds(const overlay::FilledRings& area, Point p);
bool holds(const overlay::Polygon& polygon, Point p);
bool holds(const overlay::Polygons& polygons, Point p);
/// To the nearest edge, from inside or outside.
double clearance(const overlay::Polygon& polygon, Point p);
/// The piece that holds `p`, or else the nearest. There is at least one.
const overlay::Polygon& nearestPiece(const overlay::Polygons& polygons, Point p);
/// The polygons that hold one of the `parts`, each of which lies wholly in one.
overlay::Polygons piecesHolding(overlay::Polygons polygons, const overlay::Polygons& parts);
/// A point well inside.
Point innerPoint(const overlay::Polygon& polygon);

/// Answers many inside tests on the same polygons, each from the edges at that height alone.
class InsideIndex {
public:
    explicit InsideIndex(const overlay::Polygons& polygons);
    bool holds(Point p) const;

private:
    Rect m_extent;
    overlay::RayCaster m_rays;
};

/// Calls `visit(from, to)` for each edge. The inside lies on the side that perpendicular(to - from) points to.
template <typename Visit> void forEachEdgeOf(const overlay::Polygon& polygon, Visit visit)
{
    const auto walk = [&](const Ring& ring) {
        for (std::size_t i = 0; i < ring.size(); ++i)
            visit(ring[i], ring[i + 1 < ring.size() ? i + 1 : 0]);
    };
    walk(polygon.outer);
    for (const Ring& hole : polygon.holes)
        walk(hole);
}

} // namespace spandrel::fill::shape
