#include "core/fill/map/cell.h"

#include "core/fill/map/half_edges.h"

#include <numeric>

namespace spandrel::fill::map {
namespace {

/// Works out which paints show in each face, from the winding numbers on a walk through all of them.
class StackFinder {
public:
    StackFinder(const HalfEdges& graph, std::span<const ClippedArea> areas, std::vector<int> windings)
        : m_graph(graph), m_areas(areas), m_windings(std::move(windings)), m_ranges(graph.faceCount())
    {
        // The frame has an owner of its own.
        m_windings.push_back(0);
        std::vector<std::uint32_t> faces(graph.count());
        for (std::uint32_t half = 0; half < graph.count(); ++half)
            faces[half] = graph.faceOf(half);
        Groups sides(faces, graph.faceCount());

        struct Visit {
            std::uint32_t entry;
            std::span<std::uint32_t> untried;
        };
        std::vector<Visit> walk;
        std::vector<bool> seen(graph.faceCount());
        seen[HalfEdges::outside] = true;
        const auto enter = [&](std::uint32_t half) {
            const std::uint32_t face = graph.faceOf(half);
            seen[face] = true;
            crossInto(half);
            record(face);
            walk.push_back({half, sides[face]});
        };
        enter(topOfFrame());
        while (!walk.empty()) {
            Visit& visit = walk.back();
            if (visit.untried.empty()) {
                crossInto(visit.entry ^ 1U);
                walk.pop_back();
                continue;
            }
            const std::uint32_t beyond = visit.untried.front() ^ 1U;
            visit.untried = visit.untried.subspan(1);
            if (!seen[graph.faceOf(beyond)])
                enter(beyond);
        }
    }

    Stack stackOf(std::uint32_t face) const
    {
        return std::span(m_paints).subspan(m_ranges[face].first, m_ranges[face].second);
    }

private:
    /// The half-edge that leads right from the top left corner, where the winding numbers are known.
    std::uint32_t topOfFrame() const
    {
        std::uint32_t half = 0;
        while (m_graph.origin(half + 1).y != 0)
            half += 2;
        return half;
    }

    void crossInto(std::uint32_t half)
    {
        for (const Fragment& fragment : m_graph.fragmentsOf(half))
            m_windings[fragment.owner] += half % 2 == 0 ? fragment.direction : -fragment.direction;
    }

    void record(std::uint32_t face)
    {
        const std::size_t first = m_paints.size();
        for (std::size_t i = m_areas.size(); i-- > 0;) {
            const PaintedArea* paint = m_areas[i].paint;
            const bool hidden =
                m_paints.size() > first && m_paints.back()->opaque && m_paints.back()->group == paint->group;
            if (hidden || !m_areas[i].isInside(m_windings[i]))
                continue;
            m_paints.push_back(paint);
            if (paint->occludes())
                break;
        }
        m_ranges[face] = {first, m_paints.size() - first};
    }

    const HalfEdges& m_graph;
    std::span<const ClippedArea> m_areas;
    std::vector<int> m_windings;
    std::vector<const PaintedArea*> m_paints;
    std::vector<std::pair<std::size_t, std::size_t>> m_ranges;
};

/// The edges inside the box and its frame, in grid units from its corner. Sets the winding numbers at that corner.
std::vector<GridSegment> segmentsIn(const Rect& box, std::span<const ClippedArea> areas, double step,
                                    std::vector<int>& windings)
{
    const auto onGrid = [&, scale = 1 / step](Point p) {
        return GridPoint{static_cast<std::int64_t>((p.x - box.left) * scale),
                         static_cast<std::int64_t>((p.y - box.top) * scale)};
    };
    std::vector<GridSegment> segments;
    segments.reserve(96);
    std::uint32_t owner = 0;
    for (const ClippedArea& area : areas) {
        windings.push_back(area.backdrop);
        forEachEdgeOf(area.rings, [&](Point from, Point to) {
            if (liesOnBorder(from, to, box))
                windings.back() += windingAtCorner(from, to, box);
            else if (from != to)
                segments.push_back({onGrid(from), onGrid(to), owner});
        });
        ++owner;
    }
    const auto corners = box.corners();
    for (std::size_t i = 0; i < corners.size(); ++i)
        segments.push_back({onGrid(corners[i]), onGrid(corners[(i + 1) % corners.size()]), owner});
    return segments;
}

/// For each face, the lowest of those that it is joined to by hidden edges.
std::vector<std::uint32_t> visibleFaces(const HalfEdges& graph, const StackFinder& stacks)
{
    std::vector<std::uint32_t> joined(graph.faceCount());
    std::iota(joined.begin(), joined.end(), 0);
    const auto rootOf = [&](std::uint32_t face) {
        while (joined[face] != face)
            face = joined[face] = joined[joined[face]];
        return face;
    };
    for (std::uint32_t half = 0; half < graph.count(); half += 2) {
        const std::uint32_t a = rootOf(graph.faceOf(half));
        const std::uint32_t b = rootOf(graph.faceOf(half + 1));
        if (a != b && std::min(a, b) != HalfEdges::outside && std::ranges::equal(stacks.stackOf(a), stacks.stackOf(b)))
            joined[std::max(a, b)] = std::min(a, b);
    }
    for (std::uint32_t face = 0; face < joined.size(); ++face)
        joined[face] = rootOf(face);
    return joined;
}

void measure(Face& face)
{
    const Point origin = face.cell->box().topLeft();
    for (const Edge& edge : face.edges) {
        face.bounds = face.bounds.united(edge.from);
        face.area += cross(edge.from - origin, edge.to - origin) / 2;
        face.perimeter += distance(edge.from, edge.to);
    }
}

} // namespace

bool ClippedArea::isInside(int winding) const
{
    if (paint->winding == Winding::Positive)
        return winding > 0;
    return paint->winding == Winding::NonZero ? winding != 0 : winding % 2 != 0;
}

bool liesOnBorder(Point from, Point to, const Rect& box)
{
    return (from.x == to.x && (from.x == box.left || from.x == box.right)) ||
           (from.y == to.y && (from.y == box.top || from.y == box.bottom));
}

int windingAtCorner(Point from, Point to, const Rect& box)
{
    if (from.y != box.top || to.y != box.top)
        return 0;
    return (from.x == box.left ? 1 : 0) - (to.x == box.left ? 1 : 0);
}

Cell::Cell(const Rect& box, std::span<const ClippedArea> areas, double step) : m_box(box)
{
    std::vector<int> windings;
    const HalfEdges graph(snapRounded(segmentsIn(box, areas, step, windings)));
    const StackFinder stacks(graph, areas, std::move(windings));
    const std::vector<std::uint32_t> joined = visibleFaces(graph, stacks);

    // Hidden edges are filed under the outside, which is no face of the cell.
    std::vector<std::uint32_t> owners(graph.count());
    std::size_t edgeCount = 0;
    for (std::uint32_t half = 0; half < graph.count(); ++half) {
        const std::uint32_t face = joined[graph.faceOf(half)];
        owners[half] = face == joined[graph.faceOf(half ^ 1U)] ? HalfEdges::outside : face;
        edgeCount += owners[half] != HalfEdges::outside ? 1U : 0U;
    }
    Groups sides(owners, graph.faceCount());

    // Faces point into these lists, which therefore must not move.
    std::vector<std::uint32_t> shown;
    std::size_t paintCount = 0;
    for (std::uint32_t face = 1; face < graph.faceCount(); ++face) {
        if (joined[face] == face) {
            shown.push_back(face);
            paintCount += stacks.stackOf(face).size();
        }
    }
    m_faces.resize(shown.size(), {this});
    m_stacks.reserve(paintCount);
    m_edges.reserve(edgeCount);
    std::vector<Face*> faceFor(graph.faceCount());
    for (std::size_t i = 0; i < shown.size(); ++i)
        faceFor[shown[i]] = &m_faces[i];

    const auto onPage = [&](GridPoint p) {
        return box.topLeft() + Point{static_cast<double>(p.x), static_cast<double>(p.y)} * step;
    };
    for (const std::uint32_t index : shown) {
        Face& face = *faceFor[index];
        const Stack stack = stacks.stackOf(index);
        m_stacks.insert(m_stacks.end(), stack.begin(), stack.end());
        face.stack = std::span(m_stacks).last(stack.size());
        for (const std::uint32_t half : sides[index]) {
            const Edge edge{onPage(graph.origin(half)), onPage(graph.origin(half ^ 1U)), faceFor[owners[half ^ 1U]]};
            m_edges.push_back(edge);
            if (edge.other == nullptr)
                m_border.push_back({edge.from, edge.to, &face});
        }
        face.edges = std::span(m_edges).last(sides[index].size());
        measure(face);
    }
}

const Face& Cell::faceAt(Point p) const
{
    const auto holds = [&](const Face& face) {
        bool inside = false;
        for (const Edge& edge : face.edges)
            if ((edge.from.y <= p.y) != (edge.to.y <= p.y))
                inside ^= cross(edge.to - edge.from, p - edge.from) * (edge.to.y - edge.from.y) <= 0;
        return inside;
    };
    // One of them holds it, so the one with the most edges need not be tried.
    const Face* largest = nullptr;
    for (const Face& face : m_faces) {
        if (!face.bounds.contains(p))
            continue;
        const Face* smaller = &face;
        if (largest == nullptr || face.edges.size() > largest->edges.size())
            std::swap(smaller, largest);
        if (smaller != nullptr && holds(*smaller))
            return *smaller;
    }
    return largest != nullptr ? *largest : m_faces.front();
}

} // namespace spandrel::fill::map
