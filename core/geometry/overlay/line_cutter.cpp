#include "core/geometry/overlay/line_cutter.h"

#include "core/geometry/cancellation.h"
#include "core/geometry/edge.h"
#include "core/geometry/overlay/crossing.h"

namespace spandrel::inline geometry::overlay {
namespace {

std::vector<RayCaster::Edge> edgesAlong(std::span<const CurveMemory::Chord> chords)
{
    std::vector<RayCaster::Edge> edges;
    edges.reserve(chords.size());
    for (const CurveMemory::Chord& chord : chords)
        edges.push_back({chord.from, chord.to});
    return edges;
}

} // namespace

Path keepParts(const Path& lines, const std::function<std::vector<Segment>(const Segment&)>& keptOf)
{
    std::vector<Subpath> result;
    for (const Subpath& subpath : lines.subpaths()) {
        // Closed at once, a subpath is a dot.
        if (subpath.segments.empty() && subpath.closed && !keptOf(Segment::line(subpath.start, subpath.start)).empty())
            result.push_back(subpath);
        std::vector<Subpath> parts;
        for (const Segment& segment : subpath.segments) {
            stopIfCancelled();
            for (const Segment& kept : keptOf(segment)) {
                if (parts.empty() || parts.back().segments.back().curve.p3 != kept.curve.p0)
                    parts.push_back({kept.curve.p0, {}});
                parts.back().segments.push_back(kept);
            }
        }
        if (parts.size() == 1 && parts.front().segments == subpath.segments) {
            parts.front().closed = subpath.closed;
        } else if (subpath.closed && parts.size() > 1 && parts.back().segments.back().curve.p3 == parts.front().start) {
            std::ranges::copy(parts.front().segments, std::back_inserter(parts.back().segments));
            parts.erase(parts.begin());
        }
        std::ranges::move(parts, std::back_inserter(result));
    }
    return Path::fromSubpaths(result);
}

LineCutter::LineCutter(const FilledPath& region)
    : m_rule(region.rule), m_border({&region.path, 1}, flatteningToleranceFor(region.path.controlBounds())),
      m_rays(edgesAlong(m_border.chords()))
{
}

Path LineCutter::inside(const Path& lines) const
{
    return keepParts(lines, [&](const Segment& segment) { return partsOf(segment, true); });
}

Path LineCutter::outside(const Path& lines) const
{
    return keepParts(lines, [&](const Segment& segment) { return partsOf(segment, false); });
}

std::optional<bool> LineCutter::holdsAllOrNone(const Rect& box) const
{
    const Rect reach = box.grown(m_border.tolerance());
    if (box.isEmpty() || !isFinite(box.centre()))
        return std::nullopt;
    bool crossed = false;
    m_rays.forEachBetween(reach.top, reach.bottom, [&](std::size_t index) {
        crossed = crossed || reach.intersects(Rect::between(m_rays.edge(index).from, m_rays.edge(index).to));
    });
    return crossed ? std::nullopt : std::optional(holds(box.centre()));
}

std::vector<Segment> LineCutter::partsOf(const Segment& segment, bool wantInside) const
{
    const Cubic& curve = segment.curve;
    std::vector<double> stops{0};
    for (const double t : crossingsOf(segment)) {
        const auto isApart = [&](double other) { return curve.part(other, t).arcLength() > m_border.slack(); };
        if (isApart(stops.back()) && isApart(1))
            stops.push_back(t);
    }
    stops.push_back(1);

    std::vector<std::pair<double, double>> kept;
    for (std::size_t i = 1; i < stops.size(); ++i) {
        if (holds(curve.part(stops[i - 1], stops[i])) != wantInside)
            continue;
        if (!kept.empty() && kept.back().second == stops[i - 1])
            kept.back().second = stops[i];
        else
            kept.emplace_back(stops[i - 1], stops[i]);
    }
    std::vector<Segment> parts;
    parts.reserve(kept.size());
    const auto onLine = [&](double t) { return t == 1 ? curve.p3 : lerp(curve.p0, curve.p3, t); };
    for (const auto& [from, to] : kept)
        parts.push_back(segment.straight ? Segment::line(onLine(from), onLine(to))
                                         : Segment{curve.part(from, to), false});
    return parts;
}

std::vector<double> LineCutter::crossingsOf(const Segment& segment) const
{
    const Cubic& curve = segment.curve;
    const double reach = 2 * m_border.tolerance();
    const int steps =
        segment.straight ? 1 : static_cast<int>(std::clamp(chordCount(curve, m_border.tolerance()), 1.0, 4096.0));
    std::vector<double> crossings;
    for (int step = 0; step < steps; ++step) {
        const Point from = curve.at(static_cast<double>(step) / steps);
        const Point to = curve.at(static_cast<double>(step + 1) / steps);
        const Rect box = Rect::between(from, to).grown(reach);
        m_rays.forEachBetween(box.top, box.bottom, [&](std::size_t index) {
            const CurveMemory::Chord& chord = m_border.chords()[index];
            if (!box.intersects(Rect::between(chord.from, chord.to)))
                return;
            // A line that runs along the border can leave it at a node without crossing it.
            if (chord.start == 0 && distanceToEdge(from, to, chord.from) <= reach)
                if (const double t = curve.nearest(chord.from); distance(curve.at(t), chord.from) <= m_border.slack())
                    crossings.push_back(t);
            const double turn = cross(to - from, chord.to - chord.from);
            const double share = cross(chord.from - from, chord.to - chord.from) / turn;
            const double borderShare = cross(chord.from - from, to - from) / turn;
            constexpr double rounding = 1e-9;
            if (!(std::abs(share - 0.5) <= 0.5 + rounding && std::abs(borderShare - 0.5) <= 0.5 + rounding))
                return;
            const double t = std::clamp((step + share) / steps, 0.0, 1.0);
            const auto exact = refineCrossing(curve, t, m_border.segmentOf(chord).curve,
                                              std::lerp(chord.start, chord.end, borderShare));
            crossings.push_back(exact ? exact->first : t);
        });
    }
    std::ranges::sort(crossings);
    return crossings;
}

bool LineCutter::holds(const Cubic& part) const
{
    // A part does not cross the border, but it may touch it, most likely in its middle.
    for (const double t : {0.44, 0.71, 0.13})
        if (!isOnBorder(part.at(t)))
            return holds(part.at(t));
    return true;
}

bool LineCutter::holds(Point p) const
{
    int winding = 0;
    m_rays.castLeft(p, [&](std::size_t i) { winding += m_rays.edge(i).to.y < m_rays.edge(i).from.y ? 1 : -1; });
    return isInside(winding, m_rule);
}

bool LineCutter::isOnBorder(Point p) const
{
    const double sag = 1.5 * m_border.tolerance();
    bool found = false;
    m_rays.forEachBetween(p.y - sag, p.y + sag, [&](std::size_t index) {
        const CurveMemory::Chord& chord = m_border.chords()[index];
        found = found || distanceToEdge(chord.from, chord.to, p) <=
                             (m_border.segmentOf(chord).straight ? m_border.slack() / 64 : sag);
    });
    return found;
}

} // namespace spandrel::inline geometry::overlay
