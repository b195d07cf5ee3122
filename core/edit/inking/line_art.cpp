#include "core/edit/inking/line_art.h"

#include "core/edit/clipping/reshape.h"
#include "core/edit/hit_test.h"
#include "core/scene/leaves.h"

namespace spandrel::edit::inking {
namespace {

/// In page pixels: ink this near to other ink meets it.
constexpr double touchingGap = 0.25;
/// In page pixels: less overshoot than this does not show.
constexpr double unseenLength = 0.03;
/// The sine of the flattest angle that counts in full. Flatter ones would hide and set back without end.
constexpr double flattestSine = 0.2;

Junction junctionAt(const Line& line, const LinePoint& own, const Line& otherLine, const LinePoint& other)
{
    const double sine = std::max(std::abs(cross(own.heading, other.heading)), flattestSine);
    const double cosine = std::abs(dot(own.heading, other.heading));
    const double capShare = line.cap() == LineCap::Round ? 1 : line.cap() == LineCap::Butt ? cosine : cosine + sine;
    const double excess = std::max(own.radius * capShare - other.radius, 0.0);
    const double overshoot = std::min(own.along, line.length() - own.along) * line.scale() + excess;
    const double apart = distance(own.centre, other.centre);
    return {.along = own.along,
            .setback = excess / sine / line.scale(),
            .hidden = other.radius / sine / line.scale(),
            .isEnd = !line.isClosed() && overshoot < unseenLength,
            .cornerSetback = std::sqrt(std::max(excess * excess - apart * apart, 0.0)) / line.scale(),
            .other = &otherLine,
            .alongOther = other.along};
}

/// The pairs of an end of `ending` and the place on `met` that it touches without having crossed just before.
std::vector<std::pair<LinePoint, LinePoint>> touchingEnds(const Line& ending, const Line& met,
                                                          const std::vector<LinePoint>& crossings)
{
    std::vector<std::pair<LinePoint, LinePoint>> touches;
    if (ending.isClosed() || !ending.isStroked())
        return touches;
    for (const LinePoint& end : {ending.at(0), ending.at(ending.length())}) {
        const double reach = end.radius + touchingGap;
        const auto foot = &ending == &met ? met.nearestToOwnEnd(end, reach) : met.nearest(end.centre, reach);
        const auto isJustBefore = [&](const LinePoint& crossing) {
            return std::abs(crossing.along - end.along) * ending.scale() * flattestSine <= reach + foot->radius;
        };
        if (foot && std::ranges::none_of(crossings, isJustBefore))
            touches.emplace_back(end, *foot);
    }
    return touches;
}

void addJunctions(const Line& line, const Line& other, std::vector<Junction>& junctions)
{
    std::vector<LinePoint> onLine;
    std::vector<LinePoint> onOther;
    for (const auto& [own, others] : line.crossings(other)) {
        // An edge of colour that was laid along the line wanders across it, and is no crossing.
        if (!other.isStroked() && std::abs(cross(own.heading, others.heading)) < flattestSine)
            continue;
        junctions.push_back(junctionAt(line, own, other, others));
        if (!other.isClosed() && std::min(others.along, other.length() - others.along) * other.scale() < unseenLength)
            junctions.back().setback = junctions.back().cornerSetback;
        onLine.push_back(own);
        onOther.push_back(others);
    }
    for (const auto& [end, foot] : touchingEnds(other, line, onOther)) {
        Junction& junction = junctions.emplace_back(junctionAt(line, foot, other, end));
        junction.setback = junction.cornerSetback;
        junction.isEnd = junction.isEnd || (!line.isClosed() && (foot.along == 0 || foot.along == line.length()));
    }
    for (const auto& [end, foot] : touchingEnds(line, other, onLine))
        junctions.push_back({.along = end.along, .isEnd = true});
}

} // namespace

LineArt::LineArt(Document document, KeySet scope) : m_document(std::move(document)), m_scope(std::move(scope)) {}

const std::vector<Line>& LineArt::linesOf(const Located& leaf)
{
    const auto [entry, isNew] = m_lines.try_emplace(leaf.node->key);
    if (isNew)
        entry->second = inking::linesOf(leaf);
    return entry->second;
}

const std::vector<Line>& LineArt::linesShownBy(const PlacedItem& leaf)
{
    if (leaf.place.node->copy() == nullptr)
        return linesOf(leaf.place);
    const auto [a, b, c, d, e, f] = leaf.toPage();
    const auto [entry, isNew] = m_copiedLines.try_emplace({leaf.place.node->key, leaf.item, {a, b, c, d, e, f}});
    if (isNew)
        entry->second = inking::linesOf(leaf);
    return entry->second;
}

void LineArt::forEachStrokeIn(const Rect& area, const std::function<void(const Line&)>& visit)
{
    for (const Located& leaf : clipping::unlockedLeavesIn(m_document, area, m_scope))
        if (leaf.node->shape() != nullptr && hasStroke(leaf.node->shape()->style))
            std::ranges::for_each(linesOf(leaf), std::cref(visit));
}

/// Whether no clip hides it.
bool LineArt::shows(const LineHit& hit) const
{
    return std::ranges::any_of(leavesAt(m_document, hit.point.centre, touchingGap),
                               [&](const Located& leaf) { return leaf.node->key == hit.line->place().node->key; });
}

std::optional<LineHit> LineArt::lineAt(Point point, double reach)
{
    std::vector<LineHit> hits;
    forEachStrokeIn(Rect::between(point, point).grown(reach), [&](const Line& line) {
        if (const auto foot = line.nearest(point, reach))
            hits.push_back({&line, *foot});
    });
    // Of lines that lie on each other, the front one is meant.
    std::ranges::reverse(hits);
    std::ranges::stable_sort(hits, {},
                             [&](const LineHit& hit) { return distance(hit.point.centre, point) - hit.point.radius; });
    const auto found = std::ranges::find_if(hits, [&](const LineHit& hit) { return shows(hit); });
    return found != hits.end() ? std::optional(*found) : std::nullopt;
}

std::vector<LineHit> LineArt::linesMet(Point from, Point to)
{
    std::vector<LineHit> hits;
    forEachStrokeIn(Rect::between(from, to), [&](const Line& line) {
        const std::vector<LinePoint> crossings = line.crossings(from, to);
        for (const LinePoint& crossing : crossings)
            hits.push_back({&line, crossing});
        if (const auto foot = crossings.empty() ? line.nearest(to, 0) : std::nullopt)
            hits.push_back({&line, *foot});
    });
    std::erase_if(hits, [&](const LineHit& hit) { return !shows(hit); });
    return hits;
}

const std::vector<Junction>& LineArt::junctionsOf(const Line& line)
{
    if (const auto known = m_junctions.find(&line); known != m_junctions.end())
        return known->second;
    std::vector<Junction> junctions;
    const Rect near = line.bounds().grown(touchingGap);
    forEachLeafIn(m_document, near, [&](const PlacedItem& leaf) {
        const bool sameLayer = leaf.place.layer == line.place().layer;
        if (sameLayer || m_scope.empty())
            for (const Line& other : linesShownBy(leaf))
                if ((sameLayer || other.isStroked()) && other.bounds().intersects(near))
                    addJunctions(line, other, junctions);
    });
    std::ranges::sort(junctions, {}, &Junction::along);
    return m_junctions[&line] = std::move(junctions);
}

} // namespace spandrel::edit::inking
