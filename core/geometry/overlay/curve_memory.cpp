#include "core/geometry/overlay/curve_memory.h"

#include "core/geometry/cancellation.h"
#include "core/geometry/edge.h"
#include "core/geometry/overlay/grid.h"
#include "core/geometry/overlay/point_index.h"

#include <stdexcept>

namespace spandrel::inline geometry::overlay {
namespace {

using Chord = CurveMemory::Chord;

/// Bounds the work for a curve that is absurdly large beside the tolerance.
constexpr double mostChordsInCurve = 4096;

void appendChordsOf(const Segment& segment, std::size_t index, double tolerance, std::vector<Chord>& chords)
{
    const Cubic& curve = segment.curve;
    // Four chords or more keep the area of even the smallest curve.
    const double needed = segment.straight ? 1 : std::clamp(chordCount(curve, tolerance), 4.0, mostChordsInCurve);
    for (int i = 0; i < static_cast<int>(needed); ++i) {
        const double start = i / needed;
        const double end = (i + 1) / needed;
        chords.push_back({curve.at(start), curve.at(end), start, end, index});
    }
}

/// Bends the chords of curves through the corners of other segments that lie on those curves.
class Welder {
public:
    Welder(std::span<const Chord> chords, double tolerance)
        : m_chords(chords), m_index(cornersOf(chords)), m_tolerance(tolerance)
    {
    }

    void append(Chord chord, const Cubic& curve, std::vector<Chord>& out)
    {
        m_index.findNear(chord.from, chord.to, 1.5 * m_tolerance, m_near);
        m_stops.clear();
        for (const std::size_t other : m_near) {
            const Point corner = m_chords[other].from;
            const double share = shareAlong(chord.from, chord.to, corner);
            if (m_chords[other].segment == chord.segment || share <= 0 || share >= 1)
                continue;
            double t = std::lerp(chord.start, chord.end, share);
            const Point velocity = curve.velocity(t);
            t += dot(corner - curve.at(t), velocity) / dot(velocity, velocity);
            if (t > chord.start && t < chord.end && distance(curve.at(t), corner) < m_tolerance / 2)
                m_stops.emplace_back(t, other);
        }
        std::ranges::sort(m_stops);
        for (const auto& [t, other] : m_stops) {
            const Point corner = m_chords[other].from;
            // The overlay itself merges corners that are this close.
            if (std::min(distance(corner, chord.from), distance(corner, chord.to)) < m_tolerance / 1000)
                continue;
            out.push_back({chord.from, corner, chord.start, t, chord.segment});
            chord.from = corner;
            chord.start = t;
        }
        out.push_back(chord);
    }

private:
    static std::vector<Point> cornersOf(std::span<const Chord> chords)
    {
        std::vector<Point> corners(chords.size());
        std::ranges::transform(chords, corners.begin(), &Chord::from);
        return corners;
    }

    std::span<const Chord> m_chords;
    PointIndex m_index;
    double m_tolerance;
    std::vector<std::size_t> m_near;
    std::vector<std::pair<double, std::size_t>> m_stops;
};

} // namespace

CurveMemory::CurveMemory(std::span<const Path> paths, double tolerance) : m_rings(paths.size())
{
    Rect box;
    for (const Path& path : paths) {
        if (!std::ranges::all_of(path.points(), isFinite))
            throw std::invalid_argument("A path has a coordinate that is not a finite number");
        box = box.united(path.controlBounds());
    }
    // restore() knows an edge by where it lies, so the grid must be much finer than the tolerance.
    m_tolerance = std::max(tolerance, 128 * gridStep(box));

    struct RingEnd {
        std::size_t path;
        std::size_t chord;
    };
    std::vector<RingEnd> ringEnds;
    std::vector<Chord> plain;
    for (std::size_t path = 0; path < paths.size(); ++path) {
        for (Subpath& subpath : paths[path].subpaths()) {
            if (subpath.segments.empty())
                continue;
            if (const Point end = subpath.segments.back().curve.p3; end != subpath.start)
                subpath.segments.push_back(Segment::line(end, subpath.start));
            for (const Segment& segment : subpath.segments) {
                stopIfCancelled();
                appendChordsOf(segment, m_segments.size(), m_tolerance, plain);
                m_segments.push_back(segment);
            }
            ringEnds.push_back({path, plain.size()});
        }
    }

    Welder welder(plain, m_tolerance);
    std::size_t next = 0;
    for (const RingEnd& end : ringEnds) {
        stopIfCancelled();
        const std::size_t first = m_chords.size();
        for (; next < end.chord; ++next) {
            if (const Segment& segment = m_segments[plain[next].segment]; segment.straight)
                m_chords.push_back(plain[next]);
            else
                welder.append(plain[next], segment.curve, m_chords);
        }
        Ring& ring = m_rings[end.path].emplace_back();
        for (const Chord& chord : std::span(m_chords).subspan(first))
            ring.push_back(chord.from);
    }
}

Path compactPath(const Polygons& polygons, double tolerance)
{
    return CurveMemory({}, tolerance / 8).restore(polygons, tolerance);
}

} // namespace spandrel::inline geometry::overlay
