#pragma once

#include "core/geometry/overlay/overlay.h"

#include <random>

namespace spandrel::testing {

inline Ring boxRing(double left, double top, double right, double bottom)
{
    return {{left, top}, {right, top}, {right, bottom}, {left, bottom}};
}

/// Corners on so coarse a grid that they repeat, fall on edges and share edges all the time.
inline Ring gridRing(std::mt19937& random, int corners, unsigned cells = 6)
{
    Ring ring;
    for (int i = 0; i < corners; ++i)
        ring.push_back({8.0 * static_cast<double>(random() % cells), 8.0 * static_cast<double>(random() % cells)});
    return ring;
}

inline Point randomPoint(std::mt19937& random, double reach)
{
    std::uniform_real_distribution<double> within(0, reach);
    return {within(random), within(random)};
}

inline int windingOf(const std::vector<Ring>& rings, Point p)
{
    int winding = 0;
    for (const Ring& ring : rings)
        winding += windingNumber(ring, p);
    return winding;
}

inline bool covers(const overlay::FilledRings& area, Point p) { return isInside(windingOf(area.rings, p), area.rule); }

inline double totalArea(const overlay::Polygons& polygons)
{
    double sum = 0;
    for (const overlay::Polygon& polygon : polygons) {
        sum += signedArea(polygon.outer);
        for (const Ring& hole : polygon.holes)
            sum += signedArea(hole);
    }
    return sum;
}

inline double areaOf(const Path& path, FillRule rule = FillRule::NonZero)
{
    return totalArea(overlay::polygonsOf({flatten(path, 1e-3).rings(), rule}));
}

} // namespace spandrel::testing
