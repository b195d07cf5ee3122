#pragma once

#include "core/geometry/path.h"

namespace spandrel::inline geometry {

/// Straight-edged subpaths in one buffer, so that it can be refilled without allocating.
class Polylines {
public:
    std::size_t size() const { return m_runs.size(); }
    std::span<const Point> operator[](std::size_t index) const
    {
        const std::size_t begin = index == 0 ? 0 : m_runs[index - 1].end;
        return std::span(points).subspan(begin, m_runs[index].end - begin);
    }
    bool isClosed(std::size_t index) const { return m_runs[index].closed; }
    std::vector<Ring> rings() const;

    /// Makes a polyline of the points added since the last one, if there are any.
    void finish(bool closed)
    {
        if (points.size() > (m_runs.empty() ? 0 : m_runs.back().end))
            m_runs.push_back({points.size(), closed});
    }
    void clear()
    {
        points.clear();
        m_runs.clear();
    }

    std::vector<Point> points;

private:
    struct Run {
        std::size_t end;
        bool closed;
    };
    std::vector<Run> m_runs;
};

/// How closely lines follow curves. Lengths are measured after the transform.
struct Flattening {
    double tolerance = 0.05;
    /// Outside this box a curve may shrink to its chord, so the cost follows what is seen. Empty: no limit.
    Rect view = {};
    /// Lets corners stand slightly outside the curve, so that the polygon neither loses nor gains area.
    bool keepArea = false;
};

/// Appends the transformed path. A curve gives the same corners in either direction, so shared edges match.
void flatten(const Path& path, const Transform& transform, const Flattening& flattening, Polylines& out);
Polylines flatten(const Path& path, double tolerance, const Transform& transform = {});

/// How many equal steps of t keep a curve within `tolerance` of its chords. It may be huge, so it is no int.
inline double chordCount(const Cubic& curve, double tolerance)
{
    // Wang's bound: a chord over a step h of t strays by at most h²/8 times the largest second derivative.
    const Point first = curve.p0 - 2 * curve.p1 + curve.p2;
    const Point second = curve.p1 - 2 * curve.p2 + curve.p3;
    const double squaredBend = std::max(dot(first, first), dot(second, second));
    // Most curves of a traced drawing are this small, and are spared the roots.
    if (squaredBend > 0 && 0.75 * 0.75 * squaredBend <= tolerance * tolerance)
        return 1;
    return std::ceil(std::sqrt(0.75 * std::sqrt(squaredBend) / tolerance));
}

} // namespace spandrel::inline geometry
