#include "core/geometry/cancellation.h"
#include "core/geometry/edge.h"
#include "core/geometry/fit/curve_fit.h"
#include "core/geometry/overlay/crossing.h"
#include "core/geometry/overlay/curve_memory.h"
#include "core/geometry/overlay/point_index.h"

#include <tuple>

namespace spandrel::inline geometry::overlay {
namespace {

/// A stretch of a result's outline that follows one segment of an operand, or none.
struct Run {
    const Segment* source = nullptr;
    double start = 0;
    double end = 0;
    Point from;
    Point to;
    /// The corners in between, if there is no source.
    Ring between = {};

    bool isStraight() const { return source != nullptr && source->straight; }
    bool isWhole() const { return source != nullptr && std::abs(end - start) == 1; }
};

/// One run for each edge of the rings. Where operands coincide the first is taken, so that runs stay long.
std::vector<Run> matchEdges(const std::vector<Ring>& rings, const CurveMemory& memory)
{
    std::vector<Run> runs;
    std::vector<Point> middles;
    for (const Ring& ring : rings) {
        for (std::size_t i = 0; i < ring.size(); ++i) {
            runs.push_back({.from = ring[i], .to = ring[(i + 1) % ring.size()]});
            middles.push_back(lerp(runs.back().from, runs.back().to, 0.5));
        }
    }
    if (memory.chords().empty())
        return runs;
    const double slack = memory.slack();
    const PointIndex index(middles);
    std::vector<std::size_t> near;
    for (const CurveMemory::Chord& chord : memory.chords()) {
        stopIfCancelled();
        index.findNear(chord.from, chord.to, slack, near);
        const auto isOnChord = [&](Point p) { return distanceToEdge(chord.from, chord.to, p) <= slack; };
        const auto parameter = [&](Point p) {
            return std::lerp(chord.start, chord.end, std::clamp(shareAlong(chord.from, chord.to, p), 0.0, 1.0));
        };
        for (const std::size_t edge : near)
            if (Run& run = runs[edge]; run.source == nullptr && isOnChord(run.from) && isOnChord(run.to))
                run = {&memory.segmentOf(chord), parameter(run.from), parameter(run.to), run.from, run.to};
    }
    return runs;
}

/// Turns the edges of one ring into segments.
class RingRestorer {
public:
    RingRestorer(double tolerance, double slack, double fitTolerance)
        : m_tolerance(tolerance), m_slack(slack), m_fitTolerance(fitTolerance)
    {
    }

    /// No segments if the ring is only an artefact of flattening.
    Subpath restore(const Ring& ring, std::span<const Run> edges) const
    {
        if (isSliverBesideCurve(ring, edges))
            return {};
        std::vector<Run> runs(edges.begin(), edges.end());
        merge(runs, &RingRestorer::continues);
        if (runs.size() == 1 && runs.front().source == nullptr && m_fitTolerance > 0)
            return fit::fitCurve(ring, true, {m_fitTolerance});
        // A slit runs out and back along the same segments, and closes from its tip.
        do {
            merge(runs, &RingRestorer::continues);
            for (Run& run : runs)
                snapToAnchors(run);
        } while (std::erase_if(runs, [&](const Run& run) { return isSpeck(run); }) > 0);
        for (std::size_t i = 0; i < runs.size(); ++i)
            join(runs[i], runs[(i + 1) % runs.size()]);
        merge(runs, &RingRestorer::extendsLine);

        Subpath subpath{.start = runs.empty() ? Point{} : runs.front().from, .closed = true};
        for (const Run& run : runs)
            appendSegments(run, subpath.segments);
        if (subpath.segments.size() < 3 && std::ranges::all_of(subpath.segments, &Segment::straight))
            return {};
        return subpath;
    }

private:
    bool isSliverBesideCurve(const Ring& ring, std::span<const Run> edges) const
    {
        double perimeter = 0;
        bool curved = false;
        for (const Run& edge : edges) {
            perimeter += distance(edge.from, edge.to);
            curved = curved || (edge.source != nullptr && !edge.source->straight);
        }
        return curved && 2 * std::abs(signedArea(ring)) < perimeter * m_tolerance / 2;
    }

    /// Whether the part of the run's source between two parameters is too short to tell from a point.
    bool isNegligible(const Run& run, double start, double end) const
    {
        const Rect box = run.source->curve.part(start, end).controlBounds();
        return box.width() + box.height() <= (run.isStraight() ? m_slack : 2 * m_tolerance);
    }

    bool isSpeck(const Run& run) const
    {
        if (run.source == nullptr)
            return run.between.empty() && distance(run.from, run.to) <= m_slack;
        return !run.isWhole() && isNegligible(run, run.start, run.end);
    }

    bool continues(const Run& run, const Run& next) const
    {
        return run.source == next.source && (run.source == nullptr || isNegligible(run, run.end, next.start));
    }

    /// Lines of different operands become one where they run on. A node between two lines of one path stays.
    bool extendsLine(const Run& run, const Run& next) const
    {
        return run.isStraight() && next.isStraight() && std::abs(next.source - run.source) != 1 &&
               distanceToEdge(run.from, next.to, run.to) <= m_slack / 4;
    }

    void merge(std::vector<Run>& runs, bool (RingRestorer::*belongTogether)(const Run&, const Run&) const) const
    {
        const auto absorb = [&](Run& run, const Run& next) {
            if (!(this->*belongTogether)(run, next))
                return false;
            if (run.source == nullptr) {
                run.between.push_back(next.from);
                run.between.insert(run.between.end(), next.between.begin(), next.between.end());
            }
            run.source = next.source;
            run.end = next.end;
            run.to = next.to;
            return true;
        };
        std::vector<Run> merged;
        for (Run& run : runs)
            if (merged.empty() || !absorb(merged.back(), run))
                merged.push_back(std::move(run));
        if (merged.size() > 1 && absorb(merged.back(), merged.front()))
            merged.erase(merged.begin());
        runs = std::move(merged);
    }

    void snapToAnchors(Run& run) const
    {
        if (run.source == nullptr)
            return;
        const double first = run.start < run.end ? 0 : 1;
        if (isNegligible(run, first, run.start))
            run.start = first;
        if (isNegligible(run, run.end, 1 - first))
            run.end = 1 - first;
    }

    /// Moves the corner between two runs from where their chords met to where the true segments do.
    void join(Run& run, Run& next) const
    {
        const bool endsOnAnchor = run.source != nullptr && (run.end == 0 || run.end == 1);
        const bool startsOnAnchor = next.source != nullptr && (next.start == 0 || next.start == 1);
        Point corner = run.to;
        if (endsOnAnchor && (!startsOnAnchor || !next.isWhole())) {
            corner = run.source->curve.at(run.end);
        } else if (startsOnAnchor) {
            corner = next.source->curve.at(next.start);
        } else if (run.source != nullptr && next.source != nullptr) {
            const auto crossing = refineCrossing(run.source->curve, run.end, next.source->curve, next.start);
            // At a shallow angle the true crossing can be far off, but it must not use up either run.
            if (crossing && std::abs(crossing->first - run.end) < std::abs(run.end - run.start) / 2 &&
                std::abs(crossing->second - next.start) < std::abs(next.end - next.start) / 2) {
                std::tie(run.end, next.start) = *crossing;
                corner = run.source->curve.at(run.end);
            }
            keepUpright(run, corner);
            keepUpright(next, corner);
        }
        run.to = next.from = corner;
    }

    /// Rounding must not tilt a level or upright line.
    static void keepUpright(const Run& run, Point& corner)
    {
        for (const auto axis : {&Point::x, &Point::y})
            if (run.isStraight() && run.source->curve.p0.*axis == run.source->curve.p3.*axis)
                corner.*axis = run.source->curve.p0.*axis;
    }

    void appendSegments(const Run& run, std::vector<Segment>& segments) const
    {
        if (run.isStraight()) {
            segments.push_back(Segment::line(run.from, run.to));
        } else if (run.source != nullptr) {
            const Cubic c = run.source->curve.part(run.start, run.end);
            segments.push_back({{run.from, c.p1 + (run.from - c.p0), c.p2 + (run.to - c.p3), run.to}, false});
        } else {
            Ring corners{run.from};
            corners.insert(corners.end(), run.between.begin(), run.between.end());
            corners.push_back(run.to);
            const Subpath fitted = m_fitTolerance > 0 ? fit::fitCurve(corners, false, {m_fitTolerance})
                                                      : Path::polygon(corners, false).subpaths().front();
            segments.insert(segments.end(), fitted.segments.begin(), fitted.segments.end());
        }
    }

    double m_tolerance;
    double m_slack;
    double m_fitTolerance;
};

} // namespace

std::vector<Path> CurveMemory::restoreEach(const Polygons& polygons, double fitTolerance) const
{
    const std::vector<Ring> rings = toArea(polygons).rings;
    const std::vector<Run> edges = matchEdges(rings, *this);
    const RingRestorer restorer(m_tolerance, slack(), fitTolerance);
    std::vector<Path> paths;
    auto ring = rings.begin();
    std::size_t firstEdge = 0;
    for (const Polygon& polygon : polygons) {
        stopIfCancelled();
        std::vector<Subpath> subpaths;
        for (const auto end = ring + 1 + std::ssize(polygon.holes); ring != end; ++ring) {
            Subpath subpath = restorer.restore(*ring, std::span(edges).subspan(firstEdge, ring->size()));
            if (!subpath.segments.empty())
                subpaths.push_back(std::move(subpath));
            firstEdge += ring->size();
        }
        paths.push_back(Path::fromSubpaths(subpaths));
    }
    return paths;
}

Path CurveMemory::restore(const Polygons& polygons, double fitTolerance) const
{
    Path whole;
    for (const Path& piece : restoreEach(polygons, fitTolerance))
        whole.append(piece);
    return whole;
}

} // namespace spandrel::inline geometry::overlay
