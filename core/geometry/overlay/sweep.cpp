// Clipper visits every edge under its sweep line at every corner, and walks a whole ring whenever two rings meet, so
// its time grows as n·√n or worse on a page full of shapes. Sweeping one tile at a time keeps it proportional to n.

#include "core/geometry/cancellation.h"
#include "core/geometry/overlay/grid.h"

#include <polyclipping/clipper.hpp>
#include <stdexcept>

namespace spandrel::inline geometry::overlay {
namespace {

constexpr double edgesAcrossTile = 32;
constexpr double cornersInTile = 2000;

using Axis = double Point::*;

/// How much there is to sweep.
struct Census {
    Ring corners;
    /// How far the edges run along each axis, all together.
    Point travel;
    Point size;

    Census(const FilledRings& first, const FilledRings& second)
    {
        for (const FilledRings* area : {&first, &second}) {
            for (const Ring& ring : area->rings) {
                Point last = ring.back();
                for (const Point corner : ring) {
                    travel = travel + Point{std::abs(corner.x - last.x), std::abs(corner.y - last.y)};
                    corners.push_back(last = corner);
                }
            }
        }
        const Rect box = boundsOf(corners);
        size = {box.width(), box.height()};
    }

    /// Seams across an axis that share the corners out evenly.
    std::vector<double> seams(Axis axis, double wantedStrips) const
    {
        // Long edges are cut at every seam, which must not cost more than the tiles save.
        const double affordable = 2 * static_cast<double>(corners.size()) * size.*axis / travel.*axis;
        if (!(wantedStrips >= 2 && affordable >= 2))
            return {};
        const auto strips = static_cast<std::size_t>(std::min(wantedStrips, affordable));
        std::vector<double> places(corners.size());
        std::ranges::transform(corners, places.begin(), axis);
        std::ranges::sort(places);
        std::vector<double> result;
        for (std::size_t i = 1; i < strips; ++i) {
            const double place = places[places.size() * i / strips];
            const auto next = std::ranges::upper_bound(places, place);
            if (next == places.end())
                break;
            // Off the middle, where regular drawings have their crossings.
            const double seam = std::round(std::lerp(place, *next, 0.4142));
            if (result.empty() || seam > result.back() + 8 * touchingDistance)
                result.push_back(seam);
        }
        return result;
    }
};

/// Each ring's part in each strip. Parts follow the seams where the ring lies beyond, so winding numbers are kept.
std::vector<std::vector<Ring>> cutIntoStrips(const std::vector<Ring>& rings, Axis axis,
                                             const std::vector<double>& seams)
{
    std::vector<std::vector<Ring>> strips(seams.size() + 1);
    const auto stripOf = [&](Point p) {
        return static_cast<std::size_t>(std::ranges::upper_bound(seams, p.*axis) - seams.begin());
    };
    for (const Ring& ring : rings) {
        stopIfCancelled();
        const Rect box = boundsOf(ring);
        const std::size_t first = stripOf(box.topLeft());
        const std::size_t last = stripOf(box.bottomRight());
        if (first == last) {
            strips[first].push_back(ring);
            continue;
        }
        for (std::size_t strip = first; strip <= last; ++strip)
            strips[strip].emplace_back();
        Point from = ring.back();
        std::size_t strip = stripOf(from);
        for (const Point to : ring) {
            // Measured from the lower end, so that an edge is cut at the same points in either direction.
            const Point low = from.*axis < to.*axis ? from : to;
            const Point high = from.*axis < to.*axis ? to : from;
            for (const std::size_t goal = stripOf(to); strip != goal;) {
                const std::size_t next = strip < goal ? strip + 1 : strip - 1;
                const double seam = seams[std::min(strip, next)];
                Point crossing = lerp(low, high, (seam - low.*axis) / (high.*axis - low.*axis));
                crossing.*axis = seam;
                strips[strip].back().push_back(crossing);
                strips[next].back().push_back(crossing);
                strip = next;
            }
            strips[strip].back().push_back(to);
            from = to;
        }
    }
    return strips;
}

/// False if none of the rings has any area.
bool addToClipper(ClipperLib::Clipper& clipper, const std::vector<Ring>& rings, ClipperLib::PolyType role)
{
    bool added = false;
    ClipperLib::Path path;
    for (const Ring& ring : rings) {
        path.clear();
        for (const Point p : ring)
            path.emplace_back(std::llround(p.x), std::llround(p.y));
        added = clipper.AddPath(path, role, true) || added;
    }
    return added;
}

ClipperLib::PolyFillType fillTypeOf(const FilledRings& area)
{
    return area.rule == FillRule::NonZero ? ClipperLib::pftNonZero : ClipperLib::pftEvenOdd;
}

void sweepTile(const FilledRings& first, const FilledRings& second, BooleanOp op, std::vector<Ring>& out)
{
    stopIfCancelled();
    static constexpr std::array clipTypes{ClipperLib::ctUnion, ClipperLib::ctIntersection, ClipperLib::ctDifference,
                                          ClipperLib::ctXor};
    // With collinear corners kept, each edge of the result is part of one edge of the operands.
    ClipperLib::Clipper clipper(ClipperLib::ioPreserveCollinear);
    const bool hasFirst = addToClipper(clipper, first.rings, ClipperLib::ptSubject);
    const bool hasSecond = addToClipper(clipper, second.rings, ClipperLib::ptClip);
    if (!hasFirst && !hasSecond)
        return;
    ClipperLib::Paths solution;
    if (!clipper.Execute(clipTypes.at(static_cast<std::size_t>(op)), solution, fillTypeOf(first), fillTypeOf(second)))
        throw std::runtime_error("The outlines are too tangled to combine");
    for (const ClipperLib::Path& path : solution) {
        Ring& ring = out.emplace_back();
        ring.reserve(path.size());
        for (const ClipperLib::IntPoint& p : path)
            ring.push_back({static_cast<double>(p.X), static_cast<double>(p.Y)});
    }
}

} // namespace

Sweep sweep(const FilledRings& first, const FilledRings& second, BooleanOp op)
{
    const Census census(first, second);
    Sweep result;
    result.seamColumns = census.seams(&Point::x, census.travel.y / census.size.y / edgesAcrossTile);
    const std::size_t cornersInColumn = census.corners.size() / (result.seamColumns.size() + 1);
    result.seamRows = census.seams(&Point::y, static_cast<double>(cornersInColumn) / cornersInTile);

    const std::vector<std::vector<Ring>> firstColumns = cutIntoStrips(first.rings, &Point::x, result.seamColumns);
    const std::vector<std::vector<Ring>> secondColumns = cutIntoStrips(second.rings, &Point::x, result.seamColumns);
    for (std::size_t column = 0; column < firstColumns.size(); ++column) {
        std::vector<std::vector<Ring>> firstTiles = cutIntoStrips(firstColumns[column], &Point::y, result.seamRows);
        std::vector<std::vector<Ring>> secondTiles = cutIntoStrips(secondColumns[column], &Point::y, result.seamRows);
        for (std::size_t row = 0; row < firstTiles.size(); ++row)
            sweepTile({std::move(firstTiles[row]), first.rule}, {std::move(secondTiles[row]), second.rule}, op,
                      result.rings);
    }
    return result;
}

} // namespace spandrel::inline geometry::overlay
