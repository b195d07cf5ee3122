#include "core/trace/polyline.h"

#include <algorithm>
#include <array>
#include <utility>

namespace spandrel::trace {
namespace {

/// A straight stretch within a longer edge has at least this many points.
constexpr std::size_t shortestLine = 24;

bool liesAlong(std::span<const Point> points, const Ray& line, double tolerance)
{
    return std::ranges::all_of(points, [&](Point p) { return line.distanceTo(p) <= tolerance; });
}

/// Single points may stray farther than the tolerance, so long as no fifth of them does so on the whole.
bool isStraight(std::span<const Point> points, const Ray& line, double tolerance)
{
    std::array<double, 5> offsets{};
    for (std::size_t i = 0; i < points.size(); ++i)
        offsets[5 * i / points.size()] += cross(line.heading, points[i] - line.origin);
    const double most = 0.7 * tolerance * static_cast<double>(points.size()) / 5;
    return line.heading != Point{} && liesAlong(points, line, 2.5 * tolerance) &&
           std::ranges::all_of(offsets, [&](double offset) { return std::abs(offset) <= most; });
}

void project(std::span<Point> points, const Ray& line)
{
    for (Point& p : points)
        p = line.footOf(p);
}

/// The mean of each value and the `arm` on either side of it. Beyond an end they run on, turned about that end.
Ring boxBlurred(const Ring& values, std::ptrdiff_t arm)
{
    const std::ptrdiff_t last = std::ssize(values) - 1;
    const auto at = [&](std::ptrdiff_t i) {
        const Point* first = values.data();
        return i < 0 ? first[0] * 2 - first[-i] : i > last ? first[last] * 2 - first[2 * last - i] : first[i];
    };
    Point sum;
    for (std::ptrdiff_t i = -arm; i < arm; ++i)
        sum = sum + at(i);
    Ring result(values.size());
    for (std::ptrdiff_t i = 0; i <= last; ++i) {
        sum = sum + at(i + arm);
        result[static_cast<std::size_t>(i)] = sum / static_cast<double>(2 * arm + 1);
        sum = sum - at(i - arm);
    }
    return result;
}

struct Stretch {
    std::size_t from;
    std::size_t count;
};

/// Grown both ways for as long as the points stay near the line.
Stretch grownAlong(std::span<const Point> points, Stretch stretch, const Ray& line, double tolerance)
{
    for (; stretch.from > 0 && line.distanceTo(points[stretch.from - 1]) <= tolerance; ++stretch.count)
        --stretch.from;
    while (stretch.from + stretch.count < points.size() &&
           line.distanceTo(points[stretch.from + stretch.count]) <= tolerance)
        ++stretch.count;
    return stretch;
}

void straightenIfLine(std::span<Point> points, Stretch chord, double tolerance)
{
    const Stretch middle{chord.from + chord.count / 6, chord.count - chord.count / 3};
    const Ray line = lineThrough(points.subspan(middle.from, middle.count));
    if (!liesAlong(points.subspan(middle.from, middle.count), line, tolerance))
        return;
    // Any gentle curve is straight for a while, but leaves its tangent slowly. A true line ends abruptly.
    const Stretch close = grownAlong(points, middle, line, tolerance);
    if (close.count >= shortestLine && 10 * close.count >= 7 * grownAlong(points, close, line, 8 * tolerance).count)
        project(points.subspan(close.from, close.count), line);
}

} // namespace

double lengthOf(std::span<const Point> points)
{
    double total = 0;
    for (std::size_t i = 1; i < points.size(); ++i)
        total += distance(points[i - 1], points[i]);
    return total;
}

Ring resampled(std::span<const Point> points, bool closed, double step)
{
    const double total = lengthOf(points) + (closed ? distance(points.back(), points.front()) : 0);
    const auto count = static_cast<std::size_t>(std::ceil(total / step));
    Ring result{points.front()};
    result.reserve(count + 1);
    double run = 0;
    for (std::size_t i = 0; i < points.size() && result.size() < count; ++i) {
        const Point next = points[i + 1 < points.size() ? i + 1 : 0];
        const double edge = distance(points[i], next);
        while (result.size() < count) {
            const double wanted = total * static_cast<double>(result.size()) / static_cast<double>(count) - run;
            if (wanted >= edge)
                break;
            result.push_back(lerp(points[i], next, wanted / edge));
        }
        run += edge;
    }
    if (!closed)
        result.push_back(points.back());
    return result;
}

void smooth(Ring& points, bool closed, int rounds)
{
    if (points.size() < 5)
        return;
    const auto blur = [&](Ring& ring) {
        for (int round = 0; round < rounds; ++round) {
            const Point first = ring.front();
            Point before = closed ? ring.back() : first;
            for (std::size_t i = closed ? 0 : 1; i < ring.size() - (closed ? 0 : 1); ++i) {
                const Point after = i + 1 < ring.size() ? ring[i + 1] : first;
                before = std::exchange(ring[i], ring[i] * 0.5 + (before + after) * 0.25);
            }
        }
    };
    // Tukey's twicing: what the blur took away is blurred too, and put back.
    Ring lost = points;
    blur(points);
    std::ranges::transform(lost, points, lost.begin(), [](Point was, Point is) { return was - is; });
    blur(lost);
    std::ranges::transform(lost, points, points.begin(), [](Point back, Point is) { return is + back; });
}

void smoothGentleBends(Ring& points, double noise)
{
    for (std::ptrdiff_t arm = 5; arm < 100 && 3 * arm < std::ssize(points); arm *= 3) {
        const auto lostBy = [&](const Ring& values) {
            Ring lost = boxBlurred(boxBlurred(values, arm), arm);
            std::ranges::transform(values, lost, lost.begin(), [](Point was, Point is) { return was - is; });
            return lost;
        };
        const Ring wobble = lostBy(lostBy(points));
        Ring squares(points.size());
        std::ranges::transform(wobble, squares.begin(), [](Point p) { return Point{dot(p, p), 0}; });
        const Ring variance = boxBlurred(boxBlurred(squares, arm), arm);
        for (std::size_t i = 0; i < points.size(); ++i) {
            const double excess = std::max(variance[i].x, squares[i].x / 8) / (noise * noise);
            points[i] = points[i] - wobble[i] / (1 + excess * excess);
        }
    }
}

Ring thinnedOut(std::span<const Point> points, double sag)
{
    const auto isFlat = [&](std::size_t from, std::size_t to) {
        const Point chord = points[to] - points[from];
        const auto isNear = [&](std::size_t i) {
            const double area = cross(chord, points[i] - points[from]);
            return area * area < sag * sag * dot(chord, chord);
        };
        return isNear(to - 1) && isNear((from + to) / 2) && isNear((3 * from + to) / 4) && isNear((from + 3 * to) / 4);
    };
    Ring kept{points.front()};
    for (std::size_t from = 0, to = 1; to < points.size(); ++to) {
        if (to + 1 == points.size() || !isFlat(from, to + 1)) {
            kept.push_back(points[to]);
            from = to;
        }
    }
    return kept;
}

Ray lineThrough(std::span<const Point> points)
{
    Point mean;
    for (const Point p : points)
        mean = mean + p;
    mean = mean / static_cast<double>(points.size());
    // One step of the power method, from the chord, which is nearly right already.
    const Point chord = points.back() - points.front();
    Point heading;
    for (const Point p : points)
        heading = heading + (p - mean) * dot(p - mean, chord);
    return {mean, normalized(heading)};
}

void straighten(std::span<Point> points, double tolerance)
{
    if (points.size() < 3)
        return;
    if (const Ray line = lineThrough(points); isStraight(points, line, tolerance))
        return project(points, line);
    // The chords of Douglas and Peucker are the candidates.
    for (std::vector<Stretch> waiting{{0, points.size()}}; !waiting.empty();) {
        const Stretch stretch = waiting.back();
        waiting.pop_back();
        if (stretch.count < shortestLine)
            continue;
        const std::span part = points.subspan(stretch.from, stretch.count);
        const Ray chord{part.front(), normalized(part.back() - part.front())};
        const auto farthest = std::ranges::max_element(part, {}, [&](Point p) { return chord.distanceTo(p); });
        if (chord.distanceTo(*farthest) <= 5 * tolerance) {
            straightenIfLine(points, stretch, tolerance);
            continue;
        }
        const auto split = static_cast<std::size_t>(farthest - part.begin());
        waiting.push_back({stretch.from, split + 1});
        waiting.push_back({stretch.from + split, stretch.count - split});
    }
}

} // namespace spandrel::trace
