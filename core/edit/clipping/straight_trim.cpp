#include "core/edit/clipping/straight_trim.h"

#include "core/clip/line_clippers.h"
#include "core/clip/polygon_clippers.h"
#include "core/document/failure.h"
#include "core/geometry/overlay/line_cutter.h"

#include <QCoreApplication>

namespace spandrel::edit::clipping {
namespace {

struct Clippers {
    Q_DECLARE_TR_FUNCTIONS(Clippers)
};

/// Greiner–Hormann tries every pair of edges. Past this many it runs only if the user asks for it.
constexpr std::size_t mostEdgePairs = 4'000'000;

std::vector<Ring> ringsOf(const Path& straight, const Transform& transform = {})
{
    return flatten(straight, 1, transform).rings();
}

std::vector<Ring> evenOddRings(const overlay::FilledPath& filled, const Transform& transform = {})
{
    return ringsOf(filled.rule == FillRule::EvenOdd ? filled.path
                                                    : overlay::combine({&filled, 1}, overlay::BooleanOp::Union),
                   transform);
}

/// Without the edges of no width by which a clipper's rings can hang together.
Path tidyPath(const std::vector<Ring>& rings, FillRule rule)
{
    const overlay::FilledPath filled{Path::polygons(rings), rule};
    return overlay::combine({&filled, 1}, overlay::BooleanOp::Union);
}

[[noreturn]] void refuseRegion(const QString& clipper, const QString& need)
{
    throw Failure(Clippers::tr("%1 needs a clip that is %2. Choose another clipper.").arg(clipper, need));
}

} // namespace

QString titleOf(LineClipper clipper)
{
    return QStringList{Clippers::tr("Automatic"), Clippers::tr("Cohen–Sutherland"), Clippers::tr("Skala"),
                       Clippers::tr("Liang–Barsky"), Clippers::tr("Cyrus–Beck")}
        .at(static_cast<int>(clipper));
}

QString titleOf(PolygonClipper clipper)
{
    return QStringList{Clippers::tr("Automatic"), Clippers::tr("Sutherland–Hodgman"), Clippers::tr("Greiner–Hormann")}
        .at(static_cast<int>(clipper));
}

StraightTrimmer::StraightTrimmer(const overlay::FilledPath& region, bool keepInside, ClipperChoice choice)
    : m_keepInside(keepInside), m_choice(choice)
{
    if (region.path.hasCurves())
        return;
    m_rings = evenOddRings(region);
    for (const Ring& ring : *m_rings)
        m_corners += ring.size();
    if (m_rings->size() == 1 && isConvex(m_rings->front())) {
        m_convex.emplace(m_rings->front());
        m_rectangle = clip::asRectangle(m_rings->front());
    }
}

LineClipper StraightTrimmer::fittingLineClipper() const
{
    const LineClipper chosen = m_choice.lines;
    if (chosen == LineClipper::Automatic)
        return m_rectangle ? LineClipper::LiangBarsky : m_convex ? LineClipper::CyrusBeck : chosen;
    if (chosen == LineClipper::CyrusBeck && !m_convex)
        refuseRegion(titleOf(chosen), Clippers::tr("a convex polygon"));
    if (chosen != LineClipper::CyrusBeck && !m_rectangle)
        refuseRegion(titleOf(chosen), Clippers::tr("a rectangle"));
    return chosen;
}

std::optional<Path> StraightTrimmer::cutLines(const Path& lines, const Transform& toRegion)
{
    const LineClipper clipper = lines.hasCurves() ? LineClipper::Automatic : fittingLineClipper();
    if (clipper == LineClipper::Automatic)
        return std::nullopt;
    return overlay::keepParts(lines, [&](const Segment& segment) { return partsOf(segment, clipper, toRegion); });
}

std::vector<Segment> StraightTrimmer::partsOf(const Segment& segment, LineClipper clipper, const Transform& toRegion)
{
    const clip::LineSegment line{toRegion.map(segment.curve.p0), toRegion.map(segment.curve.p3)};
    std::optional<clip::LineSegment> inside;
    if (line.from == line.to && m_rectangle) {
        note(Clippers::tr("point clipping"));
        if (!clip::clipPoints({&line.from, 1}, *m_rectangle).empty())
            inside = line;
    } else {
        note(titleOf(clipper));
        inside = clipper == LineClipper::CohenSutherland ? clip::clipCohenSutherland(line, *m_rectangle)
                 : clipper == LineClipper::Skala         ? clip::clipSkala(line, *m_rectangle)
                 : clipper == LineClipper::LiangBarsky   ? clip::clipLiangBarsky(line, *m_rectangle)
                                                         : clip::clipCyrusBeck(line, *m_convex);
    }
    if (!inside)
        return m_keepInside ? std::vector<Segment>{} : std::vector{segment};

    const Point from = inside->from == line.from ? segment.curve.p0 : toRegion.inverted()->map(inside->from);
    const Point to = inside->to == line.to ? segment.curve.p3 : toRegion.inverted()->map(inside->to);
    if (m_keepInside)
        return {Segment::line(from, to)};
    std::vector outside{Segment::line(segment.curve.p0, from), Segment::line(to, segment.curve.p3)};
    std::erase_if(outside, [](const Segment& part) { return part.curve.p0 == part.curve.p3; });
    return outside;
}

std::optional<Path> StraightTrimmer::cutFill(const overlay::FilledPath& fill, const Transform& toRegion)
{
    if (fill.path.hasCurves())
        return std::nullopt;
    const bool suitsStages = m_convex && m_keepInside;
    PolygonClipper clipper = m_choice.polygons;
    if (clipper == PolygonClipper::Automatic) {
        if (!suitsStages && (!m_rings || m_corners * fill.path.points().size() > mostEdgePairs))
            return std::nullopt;
        clipper = suitsStages ? PolygonClipper::SutherlandHodgman : PolygonClipper::GreinerHormann;
    }
    note(titleOf(clipper));

    Path result;
    if (clipper == PolygonClipper::SutherlandHodgman) {
        if (!suitsStages)
            refuseRegion(titleOf(clipper), Clippers::tr("a convex polygon, and not inverted"));
        std::vector<Ring> rings = ringsOf(fill.path, toRegion);
        for (Ring& ring : rings)
            ring = clip::clipSutherlandHodgman(ring, *m_convex);
        result = tidyPath(rings, fill.rule);
    } else {
        if (!m_rings)
            refuseRegion(titleOf(clipper), Clippers::tr("made of straight edges"));
        result = tidyPath(
            clip::clipGreinerHormann(evenOddRings(fill, toRegion), *m_rings,
                                     m_keepInside ? overlay::BooleanOp::Intersect : overlay::BooleanOp::Subtract),
            FillRule::EvenOdd);
    }
    return result.transformed(*toRegion.inverted());
}

void StraightTrimmer::note(const QString& title)
{
    if (!m_used.contains(title))
        m_used.append(title);
}

} // namespace spandrel::edit::clipping
