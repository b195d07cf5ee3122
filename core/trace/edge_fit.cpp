#include "core/trace/edge_fit.h"

#include "core/geometry/fit/curve_fit.h"
#include "core/trace/polyline.h"

#include <algorithm>
#include <numbers>
#include <optional>

namespace spandrel::trace {
namespace {

/// The points are spaced so that this many on each side of a corner are rounded.
constexpr std::ptrdiff_t roundedPoints = 2;
/// A corner is measured between the points this far before and after it.
constexpr std::ptrdiff_t cornerArm = 3;
/// Of the tolerance: what counts as noise, what counts as straight, and what is left for the curves.
constexpr double noiseShare = 0.25;
constexpr double straightShare = 0.6;
constexpr double fitShare = 0.7;

std::vector<std::ptrdiff_t> cornersOf(const Ring& points, bool closed, const Accuracy& accuracy)
{
    const std::ptrdiff_t count = std::ssize(points);
    const auto wrapped = [&](std::ptrdiff_t i) {
        const bool inside = i >= 0 && i < count;
        return static_cast<std::size_t>(inside ? i : closed ? (i + count) % count : i < 0 ? 0 : count - 1);
    };
    const auto turnAt = [&](std::ptrdiff_t i, std::ptrdiff_t arm) {
        return angleBetween(points[wrapped(i)] - points[wrapped(i - arm)],
                            points[wrapped(i + arm)] - points[wrapped(i)]);
    };
    std::vector<std::ptrdiff_t> corners;
    if (count <= 3 * cornerArm)
        return corners;
    const double leastTurn = 0.45 + 0.4 * (accuracy.tolerance / accuracy.rounding - 0.25);
    std::vector<double> turns(points.size());
    for (std::ptrdiff_t i = 0; i < count; ++i)
        turns[wrapped(i)] = turnAt(i, cornerArm);
    const std::ptrdiff_t margin = closed ? 0 : cornerArm;
    for (std::ptrdiff_t i = margin; i < count - margin; ++i) {
        const double turn = turns[wrapped(i)];
        bool sharpest = turn > leastTurn;
        for (std::ptrdiff_t away = 1; sharpest && away < cornerArm; ++away)
            sharpest = turn > turns[wrapped(i - away)] && turn >= turns[wrapped(i + away)];
        // With arms twice as long a circle turns twice as much, and a corner the same.
        if (sharpest && turn > 0.64 * turnAt(i, 2 * cornerArm))
            corners.push_back(i);
    }
    return corners;
}

/// The edge from one corner or end to the next.
struct Side {
    Point start;
    /// Without those that the corners have rounded.
    Ring points;
    Point end;

    /// How it heads for one of its corners.
    std::optional<Ray> approach(bool atEnd) const
    {
        if (points.size() < 2)
            return std::nullopt;
        const std::size_t reach = std::min<std::size_t>(points.size() - 1, 4);
        const Point near = atEnd ? points.back() : points.front();
        return Ray{near, normalized(near - points[atEnd ? points.size() - 1 - reach : reach])};
    }
};

/// Where the sides would meet if they ran on, unless blur cannot have worn a corner back so far.
Point restoredCorner(const Side& before, const Side& after, double rounding)
{
    const Point worn = before.end;
    const auto in = before.approach(true);
    const auto out = after.approach(false);
    if (!in || !out || std::abs(cross(in->heading, out->heading)) < 0.05)
        return worn;
    const double run = cross(out->origin - in->origin, out->heading) / cross(in->heading, out->heading);
    const Point meeting = in->origin + in->heading * run;
    if (run <= 0 || dot(meeting - out->origin, out->heading) <= 0)
        return worn;
    const double wear = distance(worn, meeting);
    const double most = rounding * 1.3;
    return wear <= most ? meeting : lerp(worn, meeting, 0.3 * rounding / wear);
}

int smoothingRounds(const Accuracy& accuracy)
{
    return static_cast<int>(std::clamp(128 * std::pow(accuracy.tolerance / accuracy.rounding, 2), 2.0, 24.0));
}

std::vector<Side> sidesOf(const Ring& points, const std::vector<std::ptrdiff_t>& knots, bool closed,
                          const Accuracy& accuracy)
{
    const auto at = [&](std::ptrdiff_t i) { return points[static_cast<std::size_t>(i) % points.size()]; };
    std::vector<Side> sides;
    for (std::size_t k = 1; k < knots.size(); ++k) {
        Side side{at(knots[k - 1]), {}, at(knots[k])};
        const std::ptrdiff_t first = knots[k - 1] + (closed || k > 1 ? roundedPoints : 1);
        const std::ptrdiff_t last = knots[k] - (closed || k + 1 < knots.size() ? roundedPoints : 1);
        for (std::ptrdiff_t i = first; i <= last; ++i)
            side.points.push_back(at(i));
        smooth(side.points, false, smoothingRounds(accuracy));
        smoothGentleBends(side.points, accuracy.tolerance * noiseShare);
        straighten(side.points, accuracy.tolerance * straightShare);
        sides.push_back(std::move(side));
    }
    return sides;
}

} // namespace

void Raggedness::add(std::span<const Point> edge, const Accuracy& accuracy)
{
    // A piece of each long edge is enough. Short ones are all detail.
    constexpr std::size_t margin = 8;
    if (edge.size() < 64)
        return;
    const Ring rough =
        resampled(edge.first(std::min<std::size_t>(edge.size(), 1000)), false, accuracy.rounding / roundedPoints);
    Ring even = rough;
    smooth(even, false, 16);
    for (std::size_t i = margin; i + margin < even.size(); i += 4)
        m_wobbles.push_back(Ray{even[i], normalized(even[i + 1] - even[i - 1])}.distanceTo(rough[i]));
}

Accuracy Raggedness::allowedFor(const Accuracy& accuracy)
{
    if (m_wobbles.empty())
        return accuracy;
    const auto median = m_wobbles.begin() + std::ssize(m_wobbles) / 2;
    std::ranges::nth_element(m_wobbles, median);
    const double looser = std::clamp(6 * *median / accuracy.tolerance, 1.0, 4.0);
    return {accuracy.tolerance * looser, accuracy.rounding * std::sqrt(looser)};
}

Subpath fitEdge(std::span<const Point> measured, bool closed, const Accuracy& accuracy)
{
    const fit::Fitting fitting{
        .tolerance = accuracy.tolerance * fitShare, .cornerAngle = std::numbers::pi, .leastSamples = 6};
    Ring points = resampled(measured, closed, accuracy.rounding / roundedPoints);
    std::vector<std::ptrdiff_t> knots = cornersOf(points, closed, accuracy);
    if (closed && knots.empty()) {
        smooth(points, true, points.size() > 24 ? smoothingRounds(accuracy) : 1);
        // The start is put where the ring bends most, so that it splits no straight stretch.
        const auto bendAt = [&](const Point& p) {
            const auto i = static_cast<std::size_t>(&p - points.data());
            return distance(p * 2,
                            points[(i + 4) % points.size()] + points[(i + 4 * points.size() - 4) % points.size()]);
        };
        std::ranges::rotate(points, std::ranges::max_element(points, {}, bendAt));
        smoothGentleBends(points, accuracy.tolerance * noiseShare);
        straighten(std::span(points).subspan(1), accuracy.tolerance * straightShare);
        return fit::fitCurve(thinnedOut(points, fitting.tolerance / 7), true, fitting);
    }
    if (!closed)
        knots.insert(knots.begin(), 0);
    knots.push_back(closed ? knots.front() + std::ssize(points) : std::ssize(points) - 1);

    std::vector<Side> sides = sidesOf(points, knots, closed, accuracy);
    for (std::size_t i = closed ? 0 : 1; i < sides.size(); ++i) {
        Side& before = sides[(i + sides.size() - 1) % sides.size()];
        before.end = sides[i].start = restoredCorner(before, sides[i], accuracy.rounding);
    }
    Subpath result{.start = sides.front().start, .segments = {}, .closed = closed};
    for (Side& side : sides) {
        side.points.insert(side.points.begin(), side.start);
        side.points.push_back(side.end);
        const Subpath part = fit::fitCurve(thinnedOut(side.points, fitting.tolerance / 7), false, fitting);
        result.segments.insert(result.segments.end(), part.segments.begin(), part.segments.end());
    }
    return result;
}

} // namespace spandrel::trace
