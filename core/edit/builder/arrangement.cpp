#include "core/edit/builder/arrangement.h"

#include "core/geometry/cancellation.h"

#include <map>

namespace spandrel::edit::builder {
namespace {

using fill::map::GridPoint;

/// In tolerances: a quarter of a pixel, or less among small figures.
constexpr double widestSliver = 25;

bool hasEnds(const Subpath& subpath) { return !subpath.closed && !subpath.segments.empty(); }

std::vector<Path> extendedOutlines(std::span<const Arrangement::Figure> figures)
{
    std::vector<Path> paths;
    for (const auto& [outline, reach] : figures) {
        std::vector<Subpath> subpaths = outline.path.subpaths();
        for (Subpath& line : subpaths) {
            if (!reach || !hasEnds(line))
                continue;
            const Cubic first = line.segments.front().curve;
            const Cubic last = line.segments.back().curve;
            line.start = first.p0 - first.startDirection() * *reach;
            line.segments.insert(line.segments.begin(), Segment::line(line.start, first.p0));
            line.segments.push_back(Segment::line(last.p3, last.p3 + last.endDirection() * *reach));
        }
        paths.push_back(Path::fromSubpaths(subpaths));
    }
    return paths;
}

} // namespace

Arrangement::Grid Arrangement::gridFor(std::span<const Figure> figures)
{
    Rect box;
    for (const auto& [outline, reach] : figures)
        box = box.united(outline.path.controlBounds().grown(reach.value_or(0)));
    const double side = std::max({box.width(), box.height(), 1e-3});
    const Rect frame = box.grown(side / 16);
    // Snap rounding is exact for up to 2^30 steps.
    const double step = std::ldexp(1.0, std::ilogb(side) - 28);
    const auto onGrid = [step](double value) { return std::floor(value / step) * step; };
    return {{onGrid(frame.left), onGrid(frame.top), frame.right, frame.bottom}, step};
}

Arrangement::Arrangement(std::span<const Figure> figures)
    : m_grid(gridFor(figures)),
      m_curves(extendedOutlines(figures), std::max(overlay::flatteningToleranceFor(m_grid.frame), 128 * m_grid.step)),
      m_edges(noded(figures)), m_faces(m_edges.faceCount())
{
    for (std::uint32_t half = 0; half < m_edges.count(); ++half) {
        FaceData& face = m_faces[m_edges.faceOf(half)];
        face.halfEdges.push_back(half);
        const Point first = origin(face.halfEdges.front());
        face.area += cross(origin(half) - first, origin(half ^ 1U) - first) / 2;
        face.perimeter += distance(origin(half), origin(half ^ 1U));
    }
    findCover(figures);
}

fill::map::NodedSegments Arrangement::noded(std::span<const Figure> figures) const
{
    std::vector<fill::map::GridSegment> segments;
    const auto add = [&](std::span<const Point> ring, bool closed, std::size_t owner) {
        const auto corner = [&](std::size_t i) {
            const Point steps = (ring[i % ring.size()] - m_grid.frame.topLeft()) / m_grid.step;
            return GridPoint{std::llround(steps.x), std::llround(steps.y)};
        };
        for (std::size_t i = 0; i + (closed ? 0 : 1) < ring.size(); ++i)
            if (corner(i) != corner(i + 1))
                segments.push_back({corner(i), corner(i + 1), static_cast<std::uint32_t>(owner)});
    };
    for (std::size_t i = 0; i < figures.size(); ++i) {
        auto ring = m_curves.rings(i).begin();
        for (const Subpath& subpath : figures[i].outline.path.subpaths())
            if (!subpath.segments.empty())
                add(*ring++, !figures[i].lineReach || subpath.closed, i);
    }
    add(m_grid.frame.corners(), true, figures.size());
    stopIfCancelled();
    return fill::map::snapRounded(std::move(segments));
}

/// Spreads the figures' winding numbers inwards from the outside, edge by edge.
void Arrangement::findCover(std::span<const Figure> figures)
{
    using Windings = std::map<std::uint32_t, int>;
    FaceSet reached(m_faces.size());
    reached[fill::map::HalfEdges::outside] = true;
    for (std::vector<std::pair<Face, Windings>> pending{{fill::map::HalfEdges::outside, {}}}; !pending.empty();) {
        stopIfCancelled();
        const auto [face, windings] = std::move(pending.back());
        pending.pop_back();
        for (const auto& [figure, winding] : windings)
            if (isInside(winding, figures[figure].outline.rule))
                m_faces[face].figures.push_back(figure);
        for (const std::uint32_t half : m_faces[face].halfEdges) {
            const Face beyond = m_edges.faceOf(half ^ 1U);
            if (reached[beyond])
                continue;
            reached[beyond] = true;
            Windings& changed = pending.emplace_back(beyond, windings).second;
            for (const fill::map::Fragment& fragment : m_edges.fragmentsOf(half))
                if (fragment.owner < figures.size() && !figures[fragment.owner].lineReach)
                    changed[fragment.owner] += half % 2 == 0 ? -fragment.direction : fragment.direction;
            std::erase_if(changed, [](const auto& entry) { return entry.second == 0; });
        }
    }
}

Point Arrangement::origin(std::uint32_t half) const
{
    const GridPoint steps = m_edges.origin(half);
    return m_grid.frame.topLeft() + Point{static_cast<double>(steps.x), static_cast<double>(steps.y)} * m_grid.step;
}

/// That of the nearest edge on the left that runs upwards, and so has its face on the right.
Arrangement::Face Arrangement::faceAt(Point point) const
{
    Face found = fill::map::HalfEdges::outside;
    // Of edges that meet at this height, the one that is nearest just below it counts.
    std::pair nearest(-std::numeric_limits<double>::infinity(), 0.0);
    for (std::uint32_t half = 0; half < m_edges.count(); ++half) {
        const Point bottom = origin(half);
        const Point top = origin(half ^ 1U);
        if (point.y < top.y || point.y >= bottom.y)
            continue;
        const double slope = (bottom.x - top.x) / (bottom.y - top.y);
        if (const std::pair place(top.x + slope * (point.y - top.y), slope);
            place.first <= point.x && place > nearest) {
            nearest = place;
            found = m_edges.faceOf(half);
        }
    }
    return found;
}

std::vector<Arrangement::Face> Arrangement::facesAlong(Point from, Point to) const
{
    std::vector<double> crossings{0, 1};
    for (std::uint32_t half = 0; half < m_edges.count() && from != to; half += 2) {
        const Point start = origin(half);
        const Point end = origin(half + 1);
        if ((cross(to - from, start - from) > 0) == (cross(to - from, end - from) > 0))
            continue;
        if (const double t = cross(start - from, end - start) / cross(to - from, end - start); t > 0 && t < 1)
            crossings.push_back(t);
    }
    std::ranges::sort(crossings);
    std::vector<Face> faces;
    for (std::size_t i = 1; i < crossings.size(); ++i) {
        // A face that is only touched at a corner is not entered.
        if (crossings.size() > 2 && (crossings[i] - crossings[i - 1]) * distance(from, to) < tolerance())
            continue;
        if (const Face face = faceAt(lerp(from, to, (crossings[i - 1] + crossings[i]) / 2)); isClosed(face))
            faces.push_back(face);
    }
    return faces;
}

Arrangement::FaceSet Arrangement::withSlivers(std::span<const Face> faces) const
{
    FaceSet taken(m_faces.size());
    for (const Face face : faces)
        taken[face] = true;
    std::vector<double> shared(m_faces.size());
    FaceSet counted(m_faces.size());
    for (std::vector pending(faces.begin(), faces.end()); !pending.empty();) {
        const Face face = pending.back();
        pending.pop_back();
        if (counted[face])
            continue;
        counted[face] = true;
        for (const std::uint32_t half : m_faces[face].halfEdges) {
            const Face beyond = m_edges.faceOf(half ^ 1U);
            const FaceData& other = m_faces[beyond];
            if (taken[beyond] || !isClosed(beyond) || 2 * other.area > widestSliver * tolerance() * other.perimeter)
                continue;
            // One that only ends here would stand out as a whisker.
            shared[beyond] += distance(origin(half), origin(half ^ 1U));
            if (shared[beyond] >= other.perimeter / 4) {
                taken[beyond] = true;
                pending.push_back(beyond);
            }
        }
    }
    return taken;
}

Arrangement::FaceSet Arrangement::coveredBy(std::size_t figure) const
{
    FaceSet covered(m_faces.size());
    for (Face face = 0; face < m_faces.size(); ++face)
        covered[face] = std::ranges::binary_search(m_faces[face].figures, figure);
    return covered;
}

std::vector<Ring> Arrangement::ringsOf(const FaceSet& faces) const
{
    std::multimap<GridPoint, std::uint32_t> leaving;
    for (Face face = 0; face < m_faces.size(); ++face)
        if (faces[face])
            for (const std::uint32_t half : m_faces[face].halfEdges)
                if (!faces[m_edges.faceOf(half ^ 1U)])
                    leaving.emplace(m_edges.origin(half), half);
    // As many edges leave a corner as reach it, so any way on leads back to the start.
    std::vector<Ring> rings;
    while (!leaving.empty()) {
        Ring& ring = rings.emplace_back();
        for (auto next = leaving.begin(); next != leaving.end();) {
            const std::uint32_t half = next->second;
            leaving.erase(next);
            ring.push_back(origin(half));
            next = leaving.find(m_edges.origin(half ^ 1U));
        }
    }
    return rings;
}

Path Arrangement::pathOf(const FaceSet& faces) const { return m_curves.restore(overlay::polygonsOf({ringsOf(faces)})); }

} // namespace spandrel::edit::builder
