#include "core/geometry/arc_lengths.h"

namespace spandrel::inline geometry {

ArcLengths::ArcLengths(const Segment& segment) : m_segment(segment)
{
    if (segment.straight) {
        m_marks.back() = distance(segment.curve.p0, segment.curve.p3);
        return;
    }
    for (std::size_t i = 1; i <= parts; ++i)
        m_marks[i] = m_marks[i - 1] + between(parameterOf(i - 1), parameterOf(i));
}

double ArcLengths::parameterAt(double along) const
{
    if (!(along > 0) || !(along < total()))
        return along > 0 ? 1 : 0;
    if (m_segment.straight)
        return along / total();
    const auto part = static_cast<std::size_t>(std::ranges::upper_bound(m_marks, along) - m_marks.begin() - 1);
    const double from = parameterOf(part);
    const double wanted = along - m_marks[part];
    double t = from + wanted / (m_marks[part + 1] - m_marks[part]) / parts;
    for (int refinement = 0; refinement < 3; ++refinement)
        if (const double speed = length(m_segment.curve.velocity(t)); speed > 0)
            t = std::clamp(t - (between(from, t) - wanted) / speed, from, parameterOf(part + 1));
    return t;
}

double ArcLengths::distanceAt(double t) const
{
    if (m_segment.straight || !(t > 0 && t < 1))
        return t * total();
    const auto part = static_cast<std::size_t>(t * parts);
    return m_marks[part] + between(parameterOf(part), t);
}

/// Simpson's rule.
[[gnu::flatten]] double ArcLengths::between(double from, double to) const
{
    const Cubic& c = m_segment.curve;
    return (length(c.velocity(from)) + 4 * length(c.velocity((from + to) / 2)) + length(c.velocity(to))) * (to - from) /
           6;
}

double lengthOf(const Subpath& subpath)
{
    double sum = 0;
    for (const Segment& segment : subpath.segments)
        sum += ArcLengths(segment).total();
    return sum;
}

Subpath partOf(const Subpath& subpath, double from, double to)
{
    Subpath part{subpath.start, {}};
    double start = 0;
    for (const Segment& segment : subpath.segments) {
        const ArcLengths lengths(segment);
        const double first = lengths.parameterAt(from - start);
        const double last = lengths.parameterAt(to - start);
        start += lengths.total();
        // Less than this is rounding, where a cut falls on a node.
        if (!(last - first > 1e-9))
            continue;
        const Cubic curve = segment.curve.part(first, last);
        if (part.segments.empty())
            part.start = curve.p0;
        part.segments.push_back(segment.straight ? Segment::line(curve.p0, curve.p3) : Segment{curve, false});
    }
    return part;
}

} // namespace spandrel::inline geometry
