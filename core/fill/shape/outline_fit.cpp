#include "core/fill/shape/outline_fit.h"

#include "core/fill/map/parallel.h"
#include "core/geometry/edge.h"
#include "core/geometry/fit/longest_fit.h"

namespace spandrel::fill::shape {
namespace {

/// Covers the run between two corners with segments that each reach as far as they can.
class RunFitter {
public:
    RunFitter(const map::Precision& precision, Path& path)
        : m_tolerance(precision.fit()), m_steps(std::pow(10.0, std::ceil(-std::log10(precision.flatness / 20)))),
          m_path(path)
    {
    }

    /// Short numbers in files, and whole ones where the drawing has them.
    Point rounded(Point p) const { return Point{std::round(p.x * m_steps), std::round(p.y * m_steps)} / m_steps; }

    void add(std::span<const Point> run)
    {
        for (std::size_t guess = 24; run.size() > 1;) {
            Segment best = Segment::line(run[0], run[1]);
            const auto fits = fit::longestFit<std::size_t>(run.size() - 1, guess, 8, [&](std::size_t reach) {
                const auto segment = segmentAlong(run.first(reach + 1));
                best = segment.value_or(best);
                return segment.has_value();
            });
            if (best.straight)
                m_path.lineTo(rounded(best.curve.p3));
            else
                m_path.cubicTo(rounded(best.curve.p1), rounded(best.curve.p2), rounded(best.curve.p3));
            run = run.subspan(fits);
            guess = std::max<std::size_t>(fits + fits / 2, 8);
        }
    }

private:
    struct Sample {
        Point point;
        /// Where on the curve it belongs.
        double t;
    };

    std::optional<Segment> segmentAlong(std::span<const Point> points)
    {
        const Point start = points.front();
        const Point end = points.back();
        if (std::ranges::all_of(points, [&](Point p) { return distanceToEdge(start, end, p) <= m_tolerance / 2; }))
            return Segment::line(start, end);
        sample(points);
        double last = std::numeric_limits<double>::infinity();
        for (int round = 0; round < 5; ++round) {
            const Cubic curve = bestCurve(start, end);
            const double error = slideToFeet(curve);
            if (error <= m_tolerance)
                return Segment{curve, false};
            if (!(error < 40 * m_tolerance && error < 0.9 * last))
                break;
            last = error;
        }
        return std::nullopt;
    }

    /// The corners, and enough points along long edges that the curve cannot swing away between them.
    void sample(std::span<const Point> points)
    {
        double total = 0;
        for (std::size_t i = 1; i < points.size(); ++i)
            total += distance(points[i - 1], points[i]);
        m_samples.clear();
        double run = 0;
        for (std::size_t i = 1; i < points.size(); ++i) {
            const double edge = distance(points[i - 1], points[i]);
            const int parts = static_cast<int>(10 * edge / total) + 1;
            for (int part = 1; part <= parts; ++part) {
                const double share = static_cast<double>(part) / parts;
                m_samples.push_back({lerp(points[i - 1], points[i], share), (run + edge * share) / total});
            }
            run += edge;
        }
        m_samples.pop_back();
    }

    /// The handles with the least squared error.
    Cubic bestCurve(Point start, Point end) const
    {
        double firstSquares = 0;
        double products = 0;
        double secondSquares = 0;
        Point firstPull;
        Point secondPull;
        for (const auto& [point, t] : m_samples) {
            const double first = 3 * (1 - t) * (1 - t) * t;
            const double second = 3 * (1 - t) * t * t;
            const Point rest = point - start - (end - start) * (t * t * t);
            firstSquares += first * first;
            products += first * second;
            secondSquares += second * second;
            firstPull = firstPull + rest * first;
            secondPull = secondPull + rest * second;
        }
        const double determinant = firstSquares * secondSquares - products * products;
        return {start, start + (firstPull * secondSquares - secondPull * products) / determinant,
                start + (secondPull * firstSquares - firstPull * products) / determinant, end};
    }

    /// Slides each sample towards its foot on the curve, and returns the largest error.
    double slideToFeet(const Cubic& curve)
    {
        // Going past the foot makes up for the curve following the samples in the next round.
        static constexpr double overshoot = 1.6;
        double worst = 0;
        for (auto& [point, t] : m_samples) {
            const Point velocity = curve.velocity(t);
            const double step = dot(point - curve.at(t), velocity) / dot(velocity, velocity);
            if (!(std::abs(step) < 0.1))
                return std::numeric_limits<double>::infinity();
            const Point miss = point - curve.at(std::clamp(t + step, 0.0, 1.0));
            worst = std::max(worst, dot(miss, miss));
            t = std::clamp(t + overshoot * step, 0.0, 1.0);
        }
        return std::sqrt(worst);
    }

    double m_tolerance;
    double m_steps;
    Path& m_path;
    std::vector<Sample> m_samples;
};

void addFitted(Ring ring, const map::Precision& precision, Path& path, const std::atomic<bool>* cancelled)
{
    RunFitter fitter(precision, path);
    const std::size_t count = ring.size();
    const auto isSmooth = [&](std::size_t i) {
        return isOnCurve(ring[(i + count - 1) % count], ring[i], ring[(i + 1) % count], precision);
    };
    std::size_t first = 0;
    while (first + 1 < count && isSmooth(first))
        ++first;
    std::rotate(ring.begin(), ring.begin() + static_cast<std::ptrdiff_t>(first), ring.end());
    ring.push_back(ring.front());

    path.moveTo(fitter.rounded(ring.front()));
    for (std::size_t from = 0, to = 1; to <= count; ++to) {
        if (to < count && isSmooth(to))
            continue;
        stopIfCancelled(cancelled);
        // Closing the path draws the last edge.
        if (to < count || to > from + 1)
            fitter.add(std::span(ring).subspan(from, to - from + 1));
        from = to;
    }
    path.close();
}

} // namespace

bool isOnCurve(Point before, Point at, Point after, const map::Precision& precision)
{
    const double in = distance(before, at);
    const double out = distance(at, after);
    // A curve that turns this much from one chord to the next sags from each by an eighth of its length times the turn.
    const double turn = std::abs(cross(at - before, after - at)) / (in * out);
    return dot(at - before, after - at) > 0.8 * in * out && std::min(in, out) * turn / 8 < 2 * precision.fit() &&
           std::max(in, out) * turn / 8 < 6 * precision.fit();
}

Path fittedOutline(const map::Rings& rings, const map::Precision& precision, const std::atomic<bool>* cancelled)
{
    const auto fitted = [&](std::span<const Ring> some) {
        std::vector<Path> part(1);
        for (const Ring& ring : some)
            addFitted(ring, precision, part.front(), cancelled);
        return part;
    };
    Path path;
    for (const Path& part : map::joinedInParallel<Ring>(rings, std::ranges::size, fitted))
        path.append(part);
    return path;
}

} // namespace spandrel::fill::shape
