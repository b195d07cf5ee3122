// Clipper visits every edge under its sweep line at every corner, so its time grows as n·√n on a page full of shapes.
// Sweeping narrow upright strips one at a time keeps that line short, and the time proportional to n.

#include "core/geometry/overlay/grid.h"

#include <polyclipping/clipper.hpp>
#include <stdexcept>

namespace spandrel {
namespace {

constexpr double edgesAcrossStrip = 40;

/// Seams that share the corners out evenly.
std::vector<double> chooseSeams(const Area& first, const Area& second)
{
    std::vector<double> columns;
    Rect box;
    Point travel;
    for (const Area* area : {&first, &second}) {
        for (const Ring& ring : area->rings) {
            Point last = ring.back();
            for (const Point corner : ring) {
                travel = travel + Point{std::abs(corner.x - last.x), std::abs(corner.y - last.y)};
                box = box.united(corner);
                columns.push_back(corner.x);
                last = corner;
            }
        }
    }
    // Long level edges are cut at every seam, which must not cost more than the strips save.
    const double affordable = 2 * static_cast<double>(columns.size()) * box.width() / travel.x;
    const double wanted = std::min(travel.y / box.height() / edgesAcrossStrip, affordable);
    if (!(wanted >= 2))
        return {};

    const auto strips = static_cast<std::size_t>(wanted);
    std::ranges::sort(columns);
    std::vector<double> seams;
    for (std::size_t i = 1; i < strips; ++i) {
        const double column = columns[columns.size() * i / strips];
        const auto next = std::ranges::upper_bound(columns, column);
        if (next == columns.end())
            break;
        // Off the middle, where regular drawings have their crossings.
        const double seam = std::round(std::lerp(column, *next, 0.4142));
        if (seams.empty() || seam > seams.back() + 8 * touchingDistance)
            seams.push_back(seam);
    }
    return seams;
}

/// Each ring's part in each strip. Parts follow the seams where the ring lies beyond, so winding numbers are kept.
std::vector<ClipperLib::Paths> cutIntoStrips(const Area& area, const std::vector<double>& seams)
{
    std::vector<ClipperLib::Paths> strips(seams.size() + 1);
    const auto stripOf = [&](double x) {
        return static_cast<std::size_t>(std::ranges::upper_bound(seams, x) - seams.begin());
    };
    const auto add = [&](std::size_t strip, Point p) {
        strips[strip].back().emplace_back(std::llround(p.x), std::llround(p.y));
    };
    for (const Ring& ring : area.rings) {
        const Rect box = boundsOf(ring);
        for (std::size_t strip = stripOf(box.left), last = stripOf(box.right); strip <= last; ++strip)
            strips[strip].emplace_back();
        Point from = ring.back();
        std::size_t strip = stripOf(from.x);
        for (const Point to : ring) {
            // Measured from the left end, so that an edge is cut at the same points in either direction.
            const Point left = from.x < to.x ? from : to;
            const Point right = from.x < to.x ? to : from;
            for (const std::size_t goal = stripOf(to.x); strip != goal;) {
                const std::size_t next = strip < goal ? strip + 1 : strip - 1;
                const double x = seams[std::min(strip, next)];
                const Point crossing{x, std::lerp(left.y, right.y, (x - left.x) / (right.x - left.x))};
                add(strip, crossing);
                add(next, crossing);
                strip = next;
            }
            add(strip, to);
            from = to;
        }
    }
    return strips;
}

ClipperLib::PolyFillType fillTypeOf(const Area& area)
{
    return area.rule == FillRule::NonZero ? ClipperLib::pftNonZero : ClipperLib::pftEvenOdd;
}

} // namespace

Sweep sweep(const Area& first, const Area& second, BooleanOp op)
{
    static constexpr std::array clipTypes{ClipperLib::ctUnion, ClipperLib::ctIntersection, ClipperLib::ctDifference,
                                          ClipperLib::ctXor};
    Sweep result{.seams = chooseSeams(first, second)};
    const auto subjects = cutIntoStrips(first, result.seams);
    const auto clips = cutIntoStrips(second, result.seams);
    for (std::size_t strip = 0; strip < subjects.size(); ++strip) {
        // With collinear corners kept, each edge of the result is part of one edge of the operands.
        ClipperLib::Clipper clipper(ClipperLib::ioPreserveCollinear);
        const bool hasSubject = clipper.AddPaths(subjects[strip], ClipperLib::ptSubject, true);
        const bool hasClip = clipper.AddPaths(clips[strip], ClipperLib::ptClip, true);
        if (!hasSubject && !hasClip)
            continue;
        ClipperLib::Paths solution;
        if (!clipper.Execute(clipTypes.at(static_cast<std::size_t>(op)), solution, fillTypeOf(first),
                             fillTypeOf(second)))
            throw std::runtime_error("The outlines are too tangled to combine");
        for (const ClipperLib::Path& path : solution) {
            Ring& ring = result.rings.emplace_back();
            ring.reserve(path.size());
            for (const ClipperLib::IntPoint& p : path)
                ring.push_back({static_cast<double>(p.X), static_cast<double>(p.Y)});
        }
    }
    return result;
}

} // namespace spandrel
