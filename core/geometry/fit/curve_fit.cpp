#include "core/geometry/fit/curve_fit.h"

#include "core/geometry/cancellation.h"
#include "core/geometry/edge.h"
#include "core/geometry/fit/cubic_fit.h"
#include "core/geometry/fit/longest_fit.h"
#include "core/geometry/flatten.h"

namespace spandrel::inline geometry::fit {
namespace {

double turnBetween(Point before, Point after) { return std::atan2(std::abs(cross(before, after)), dot(before, after)); }

/// Drops repeated points and those in the middle of a straight edge, so that a line is one long edge.
Ring withoutIdlePoints(std::span<const Point> points, bool closed, double tolerance)
{
    const double least = tolerance / 50;
    const auto isIdle = [](Point before, Point p, Point after) {
        return distanceToEdge(before, after, p) <= 1e-4 * std::min(distance(before, p), distance(p, after));
    };
    Ring kept;
    for (const Point p : points) {
        if (!isFinite(p) || (!kept.empty() && distance(kept.back(), p) <= least))
            continue;
        if (kept.size() >= 2 && isIdle(kept[kept.size() - 2], kept.back(), p) &&
            distanceToEdge(kept[kept.size() - 2], p, kept.back()) <= least / 50)
            kept.pop_back();
        kept.push_back(p);
    }
    if (closed && kept.size() > 1 && distance(kept.back(), kept.front()) <= least)
        kept.pop_back();
    if (closed && kept.size() > 3 && isIdle(kept.back(), kept[0], kept[1]))
        kept.erase(kept.begin());
    if (!closed && kept.size() > 1 && isFinite(points.back()))
        kept.back() = points.back();
    else if (!closed && kept.size() == 1 && isFinite(points.back()) && points.back() != kept.front())
        kept.push_back(points.back());
    return kept;
}

/// Finds the corners and the lines, then covers what lies between with cubics that each reach as far as they can.
class CurveFitter {
public:
    CurveFitter(Ring points, bool closed, const Fitting& fitting)
        : m_points(std::move(points)), m_count(std::ssize(m_points)), m_closed(closed), m_fitting(fitting)
    {
    }

    Subpath fit()
    {
        std::vector<Knot> knots = findKnots();
        if (m_closed) {
            if (knots.empty())
                knots.push_back({0, tangentAt(0)});
            knots.push_back({knots.front().index + m_count, knots.front().tangent});
        }
        Subpath subpath{.start = at(knots.front().index), .closed = m_closed};
        for (std::size_t i = 1; i < knots.size(); ++i)
            fitBetween(knots[i - 1], knots[i], subpath.segments);
        return subpath;
    }

private:
    using Index = std::ptrdiff_t;
    /// A point where two segments meet. A corner has no tangent.
    struct Knot {
        Index index;
        Point tangent = {};
    };

    Point at(Index i) const
    {
        const Index wrapped = m_closed ? (i % m_count + m_count) % m_count : std::clamp<Index>(i, 0, m_count - 1);
        return m_points[static_cast<std::size_t>(wrapped)];
    }
    Point edgeAfter(Index i) const { return at(i + 1) - at(i); }
    double turnAt(Index i) const { return turnBetween(edgeAfter(i - 1), edgeAfter(i)); }

    /// The nearest point on one side that is too far away for wobbles to decide its direction.
    Index armEnd(Index i, Index side) const
    {
        constexpr Index mostSteps = 64;
        Index end = i + side;
        while (std::abs(end - i) < std::min(mostSteps, m_count / 2) &&
               distance(at(i), at(end)) < 4 * m_fitting.tolerance)
            end += side;
        return end;
    }
    double broadTurnAt(Index i) const { return turnBetween(at(i) - at(armEnd(i, -1)), at(armEnd(i, 1)) - at(i)); }

    /// That of the circle through the point and the ends of its arms.
    Point tangentAt(Index i) const
    {
        const Point before = at(i) - at(armEnd(i, -1));
        const Point after = at(armEnd(i, 1)) - at(i);
        return normalized(normalized(before) * length(after) + normalized(after) * length(before));
    }

    /// How far a smooth curve that turns as the polyline does at `i` would sag from a chord of this length.
    double sagAt(Index i, double chord) const { return chord * turnAt(i) / 8; }

    bool isCorner(Index i) const
    {
        if (sagAt(i, std::min(length(edgeAfter(i - 1)), length(edgeAfter(i)))) > 1.5 * m_fitting.tolerance)
            return true;
        const double turn = broadTurnAt(i);
        if (turn <= m_fitting.cornerAngle)
            return false;
        // Points beside a corner see it too. They count only if they turn sharply themselves.
        const bool sharp = turnAt(i) > m_fitting.cornerAngle;
        for (Index other = armEnd(i, -1) + 1, end = armEnd(i, 1); other < end; ++other) {
            if (other == i || (sharp && distance(at(i), at(other)) > m_fitting.tolerance))
                continue;
            if (const double rival = broadTurnAt(other); rival > turn || (rival == turn && other < i))
                return false;
        }
        return true;
    }

    /// Where a line meets the short chords of a curve, the curve takes the line's direction, unless it turns there
    /// more than it does further on.
    std::optional<Knot> endOfLine(Index i) const
    {
        for (const Index side : {-1, 1}) {
            const Point line = side < 0 ? edgeAfter(i - 1) : edgeAfter(i);
            if (length(line) > 4 * distance(at(i), at(i - side)) && sagAt(i, length(line)) > m_fitting.tolerance / 2)
                return Knot{i, turnAt(i) <= 1.5 * turnAt(i - side) ? normalized(line) : Point{}};
        }
        return std::nullopt;
    }

    std::vector<Knot> findKnots() const
    {
        std::vector<Knot> knots;
        for (Index i = 0; i < m_count; ++i) {
            if ((!m_closed && (i == 0 || i == m_count - 1)) || isCorner(i))
                knots.push_back({i});
            else if (const auto knot = endOfLine(i))
                knots.push_back(*knot);
        }
        return knots;
    }

    bool isLine(std::span<const Point> points, const Knot& from, const Knot& to) const
    {
        const Point heading = normalized(points.back() - points.front());
        const auto agrees = [&](Point tangent) { return tangent == Point{} || turnBetween(tangent, heading) < 1e-3; };
        return agrees(from.tangent) && agrees(to.tangent) && std::ranges::all_of(points, [&](Point p) {
                   return distanceToEdge(points.front(), points.back(), p) <= m_fitting.tolerance / 2;
               });
    }

    /// A smooth cubic over a single edge, with handles short enough to keep it within the tolerance.
    Cubic bridge(const Knot& from, const Knot& to) const
    {
        const Point chord = at(to.index) - at(from.index);
        const auto handle = [&](Point tangent) {
            if (tangent == Point{})
                return chord / 3;
            const double lean = dot(tangent, chord) > 0 ? std::abs(cross(tangent, normalized(chord))) : 1;
            return tangent * std::min(length(chord) / 3, m_fitting.tolerance / (0.75 * lean));
        };
        return {at(from.index), at(from.index) + handle(from.tangent), at(to.index) - handle(to.tangent), at(to.index)};
    }

    /// A single edge always has one.
    std::optional<Segment> segmentBetween(const Knot& from, const Knot& to) const
    {
        Ring points;
        for (Index i = from.index; i <= to.index; ++i)
            points.push_back(at(i));
        if (isLine(points, from, to))
            return Segment::line(points.front(), points.back());
        const auto curve = points.size() == 2 ? bridge(from, to)
                                              : fitCubic(points, from.tangent, to.tangent, m_fitting.tolerance,
                                                         m_fitting.leastSamples);
        return curve ? std::optional(Segment{*curve, false}) : std::nullopt;
    }

    void fitBetween(Knot from, const Knot& to, std::vector<Segment>& out) const
    {
        const auto knotAt = [&](Index i) { return i == to.index ? to : Knot{i, tangentAt(i)}; };
        for (Index guess = to.index - from.index; from.index < to.index;) {
            stopIfCancelled();
            Segment best = *segmentBetween(from, knotAt(from.index + 1));
            const Index fits = longestFit<Index>(to.index - from.index, guess, 16, [&](Index reach) {
                const auto segment = segmentBetween(from, knotAt(from.index + reach));
                best = segment.value_or(best);
                return segment.has_value();
            });
            out.push_back(best);
            from = knotAt(from.index + fits);
            guess = std::max<Index>(2 * fits, 16);
        }
    }

    Ring m_points;
    Index m_count;
    bool m_closed;
    Fitting m_fitting;
};

} // namespace

Subpath fitCurve(std::span<const Point> points, bool closed, const Fitting& fitting)
{
    Ring kept = withoutIdlePoints(points, closed, fitting.tolerance);
    if (kept.size() < 2)
        return {.start = kept.empty() ? Point{} : kept.front(), .closed = closed};
    return CurveFitter(std::move(kept), closed, fitting).fit();
}

Path simplified(const Path& path, const Fitting& fitting)
{
    std::vector<Subpath> subpaths = path.subpaths();
    for (Subpath& subpath : subpaths) {
        const Polylines lines = flatten(Path::fromSubpaths({&subpath, 1}), fitting.tolerance / 10);
        Subpath fitted = fitCurve(lines.points, subpath.closed, {fitting.tolerance * 0.9, fitting.cornerAngle});
        if (!fitted.segments.empty() && fitted.segments.size() < subpath.segments.size())
            subpath = std::move(fitted);
    }
    return Path::fromSubpaths(subpaths);
}

} // namespace spandrel::inline geometry::fit
