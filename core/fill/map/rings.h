#pragma once

#include "core/geometry/inside.h"
#include "core/geometry/overlay/ray_caster.h"

namespace spandrel::fill::map {

/// The outline of an area. Unless a comment says otherwise the rings do not cross, and the inside lies on the side of
/// each edge that perpendicular(to - from) points to: outer rings have a positive signedArea(), holes a negative one.
using Rings = std::vector<Ring>;

template <typename Visit> void forEachEdgeOf(const Ring& ring, Visit visit)
{
    for (std::size_t i = 0; i < ring.size(); ++i)
        visit(ring[i], ring[i + 1 < ring.size() ? i + 1 : 0]);
}

template <typename Visit> void forEachEdgeOf(const Rings& rings, Visit visit)
{
    for (const Ring& ring : rings)
        forEachEdgeOf(ring, visit);
}

/// Calls `visit(point, outward normal, length)` for the middles of pieces of an edge, none longer than `spacing`.
template <typename Visit> void forEachSampleOf(Point from, Point to, double spacing, const Visit& visit)
{
    const double span = distance(from, to);
    const int count = static_cast<int>(std::min(std::ceil(span / spacing), 1e5));
    for (int i = 0; i < count; ++i)
        visit(lerp(from, to, (i + 0.5) / count), perpendicular(from - to) / span, span / count);
}

template <typename Visit> void forEachSampleOf(const Rings& rings, double spacing, const Visit& visit)
{
    forEachEdgeOf(rings, [&](Point from, Point to) { forEachSampleOf(from, to, spacing, visit); });
}

Ring ringOf(const Rect& box);
void append(Rings& all, Rings more);
Rings reversed(Rings rings);

double areaOf(const Rings& rings);
double perimeterOf(const Ring& ring);
double perimeterOf(const Rings& rings);
/// Area over perimeter: half the width of a ribbon.
double meanHalfWidth(const Rings& rings);
double distanceToOutline(const Rings& rings, Point p);
/// A point well inside.
Point innerPoint(const Rings& rings);

/// Whether two edges that do not follow each other come within `reach`. For many edges it says yes without looking.
bool mayTouchItself(const Rings& rings, double reach);

/// Without the corners that lie within `tolerance` of a straight edge, and the rings that are then flat.
Rings withoutIdleCorners(Rings rings, double tolerance);

/// Answers many inside tests on the same rings, each from the edges at that height alone. The rings may cross; their
/// non-zero fill counts.
class InsideIndex {
public:
    explicit InsideIndex(const Rings& rings);

    const Rect& bounds() const { return m_bounds; }
    bool holds(Point p) const;

private:
    Rect m_bounds;
    overlay::RayCaster m_rays;
};

} // namespace spandrel::fill::map
