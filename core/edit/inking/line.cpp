#include "core/edit/inking/line.h"

#include "core/geometry/arc_lengths.h"
#include "core/geometry/edge.h"

namespace spandrel::edit::inking {
namespace {

constexpr std::size_t chordsInBox = 16;
/// In page pixels.
constexpr double chordTolerance = 0.01;

/// How far along each of two edges they cross. One that ends just on the other crosses it.
std::optional<std::pair<double, double>> crossingShares(Point a, Point b, Point c, Point d)
{
    const double turn = cross(b - a, d - c);
    const double first = cross(c - a, d - c) / turn;
    const double second = cross(c - a, b - a) / turn;
    constexpr double halfAndRounding = 0.5 + 1e-9;
    if (!(std::abs(first - 0.5) <= halfAndRounding && std::abs(second - 0.5) <= halfAndRounding))
        return std::nullopt;
    return std::pair{std::clamp(first, 0.0, 1.0), std::clamp(second, 0.0, 1.0)};
}

} // namespace

Line::Line(const PlacedItem& leaf, const Shape& shape, const Subpath& subpath, std::size_t index)
    : m_place(leaf.place), m_index(index), m_closed(subpath.closed), m_stroked(hasStroke(shape.style)),
      m_cap(shape.style.pen.cap), m_scale(leaf.toPage().meanScale())
{
    const Pen& pen = shape.style.pen;
    const Transform toPage = leaf.toPage();
    const double width = m_stroked && !pen.hairline ? pen.width : 0;
    m_spine = spineOf(subpath, {pen.profileOf(index), width, lengthOf(subpath)},
                      {.tolerance = std::max(chordTolerance / toPage.largestScale(), width * 1e-4)});
    if (m_spine.size() == 1)
        m_spine.push_back(m_spine.front());
    for (Disc& disc : m_spine) {
        disc = {toPage.map(disc.centre), disc.radius * m_scale, disc.along};
        m_largestRadius = std::max(m_largestRadius, disc.radius);
    }
    for (std::size_t i = 0; i < chordCount(); ++i) {
        if (i % chordsInBox == 0)
            m_boxes.emplace_back();
        m_boxes.back() = m_boxes.back().united(Rect::between(m_spine[i].centre, m_spine[i + 1].centre));
        m_bounds = m_bounds.united(m_boxes.back());
    }
}

template <typename Visit> void Line::forEachChordIn(const Rect& box, const Visit& visit) const
{
    constexpr double rounding = 1e-6;
    for (std::size_t i = 0; i < m_boxes.size(); ++i)
        if (m_boxes[i].grown(rounding).intersects(box))
            for (std::size_t chord = i * chordsInBox; chord < std::min((i + 1) * chordsInBox, chordCount()); ++chord)
                visit(chord);
}

LinePoint Line::onChord(std::size_t chord, double share) const
{
    const Disc& from = m_spine[chord];
    const Disc& to = m_spine[chord + 1];
    return {{lerp(from.centre, to.centre, share), std::lerp(from.radius, to.radius, share),
             std::lerp(from.along, to.along, share)},
            normalized(to.centre - from.centre)};
}

LinePoint Line::at(double along) const
{
    const auto next = std::ranges::upper_bound(m_spine.begin() + 1, m_spine.end() - 1, along, {}, &Disc::along);
    const double span = next->along - next[-1].along;
    return onChord(static_cast<std::size_t>(next - m_spine.begin() - 1),
                   span > 0 ? std::clamp((along - next[-1].along) / span, 0.0, 1.0) : 0);
}

template <typename Test> std::optional<LinePoint> Line::nearestOf(Point point, double reach, const Test& counts) const
{
    std::optional<LinePoint> best;
    forEachChordIn(Rect::between(point, point).grown(reach + m_largestRadius), [&](std::size_t chord) {
        const double share = shareAlong(m_spine[chord].centre, m_spine[chord + 1].centre, point);
        const LinePoint foot = onChord(chord, std::clamp(share, 0.0, 1.0));
        const double away = distance(foot.centre, point);
        if (away <= reach + foot.radius && counts(foot) && (!best || away < distance(best->centre, point)))
            best = foot;
    });
    return best;
}

std::optional<LinePoint> Line::nearest(Point point, double reach) const
{
    return nearestOf(point, reach, [](const LinePoint&) { return true; });
}

std::optional<LinePoint> Line::nearestToOwnEnd(const LinePoint& end, double reach) const
{
    return nearestOf(end.centre, reach, [&](const LinePoint& foot) {
        return std::abs(foot.along - end.along) * m_scale > 3 * (reach + foot.radius);
    });
}

std::vector<LinePoint> Line::crossings(Point from, Point to) const
{
    std::vector<LinePoint> found;
    forEachChordIn(Rect::between(from, to), [&](std::size_t chord) {
        if (const auto shares = crossingShares(m_spine[chord].centre, m_spine[chord + 1].centre, from, to))
            found.push_back(onChord(chord, shares->first));
    });
    return found;
}

std::vector<std::pair<LinePoint, LinePoint>> Line::crossings(const Line& other) const
{
    std::vector<std::pair<LinePoint, LinePoint>> found;
    forEachChordIn(other.m_bounds, [&](std::size_t own) {
        const Point from = m_spine[own].centre;
        const Point to = m_spine[own + 1].centre;
        other.forEachChordIn(Rect::between(from, to), [&](std::size_t chord) {
            const std::size_t apart = std::max(own, chord) - std::min(own, chord);
            if (&other == this && (apart <= 1 || (m_closed && apart + 1 == chordCount())))
                return;
            if (const auto shares =
                    crossingShares(from, to, other.m_spine[chord].centre, other.m_spine[chord + 1].centre))
                found.emplace_back(onChord(own, shares->first), other.onChord(chord, shares->second));
        });
    });
    return found;
}

std::vector<Line> linesOf(const PlacedItem& leaf)
{
    std::vector<Line> lines;
    if (leaf.item->warp() || !leaf.toPage().inverted())
        return lines;
    for (const Shape& shape : leaf.item->shapes()) {
        const bool isFill =
            std::holds_alternative<LiveFill>(shape.form) || std::holds_alternative<PixelFill>(shape.form);
        if (isFill || !(hasStroke(shape.style) || paints(shape.style.fill)))
            continue;
        const std::vector<Subpath> subpaths = shape.path.subpaths();
        for (std::size_t i = 0; i < subpaths.size(); ++i)
            if (subpaths[i].closed || !subpaths[i].segments.empty())
                lines.emplace_back(leaf, shape, subpaths[i], i);
    }
    return lines;
}

std::vector<Line> linesOf(const Located& leaf)
{
    return linesOf(PlacedItem{leaf, &evaluateAlone(*leaf.node), leaf.parentToPage});
}

} // namespace spandrel::edit::inking
