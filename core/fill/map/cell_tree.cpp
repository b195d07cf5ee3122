#include "core/fill/map/cell_tree.h"

namespace spandrel::fill::map {
namespace {

using Axis = double Point::*;

/// Where a ring lies with respect to an upright or a level line.
struct Reach {
    bool below = false;
    bool above = false;
};

Reach reachOf(const Ring& ring, Axis axis, double at)
{
    double least = at;
    double most = at;
    for (const Point& p : ring) {
        least = std::min(least, p.*axis);
        most = std::max(most, p.*axis);
    }
    return {least<at, most> at};
}

/// The parts of a ring below and above a line. Each follows the line where the ring lies beyond, so winding numbers
/// are kept.
std::array<Ring, 2> halvesOf(const Ring& ring, Axis axis, double at, const Grid& grid)
{
    const Axis across = axis == &Point::x ? &Point::y : &Point::x;
    std::array<Ring, 2> halves;
    for (Ring& half : halves)
        half.reserve(ring.size() + 4);
    Point from = ring.back();
    for (auto next = ring.begin(); next != ring.end(); from = next[-1]) {
        const Point to = *next;
        if ((from.*axis - at) * (to.*axis - at) < 0) {
            // Measured from the lower end, so that an edge is cut at the same point in either direction.
            const auto [low, high] = from.*axis < at ? std::pair(from, to) : std::pair(to, from);
            Point crossing;
            crossing.*axis = at;
            crossing.*across =
                grid.rounded(std::lerp(low.*across, high.*across, (at - low.*axis) / (high.*axis - low.*axis)));
            for (Ring& half : halves)
                half.push_back(crossing);
        }
        if (to.*axis == at) {
            for (Ring& half : halves)
                half.push_back(to);
            ++next;
            continue;
        }
        // The corners up to the next crossing go to their side in one piece.
        const bool isAbove = to.*axis > at;
        const auto end = isAbove ? std::find_if(next, ring.end(), [&](const Point& p) { return !(p.*axis > at); })
                                 : std::find_if(next + 1, ring.end(), [&](const Point& p) { return !(p.*axis < at); });
        Ring& half = halves[isAbove ? 1 : 0];
        half.insert(half.end(), std::exchange(next, end), end);
    }
    return halves;
}

Ring clippedTo(const Rect& box, Ring ring, const Grid& grid)
{
    for (const Axis axis : {&Point::x, &Point::y}) {
        for (const bool keepsAbove : {true, false}) {
            const double at = (keepsAbove ? box.topLeft() : box.bottomRight()).*axis;
            const Reach reach = reachOf(ring, axis, at);
            if (!(keepsAbove ? reach.above : reach.below))
                return {};
            if (reach.above && reach.below)
                ring = std::move(halvesOf(ring, axis, at, grid)[keepsAbove ? 1 : 0]);
        }
    }
    return ring;
}

} // namespace

Grid::Grid(const Rect& box, double smallest) : smallestCell(smallest)
{
    const double reach = std::max({-box.left, -box.top, box.right, box.bottom, 1e-6});
    step = std::ldexp(1.0, std::ilogb(reach) - 28);
}

CellTree::CellTree(const Rect& box, std::span<PaintedArea> paints, const Grid& grid) : m_box(box), m_grid(grid)
{
    for (PaintedArea& paint : paints) {
        ClippedArea area{&paint};
        for (Ring& ring : std::exchange(paint.rings, {})) {
            for (Point& p : ring)
                p = {grid.rounded(p.x), grid.rounded(p.y)};
            area.rings.push_back(clippedTo(box, std::move(ring), grid));
        }
        add(std::move(area));
    }
}

/// Rings that only follow the border become a backdrop, and an opaque backdrop does away with all behind it.
void CellTree::add(ClippedArea area)
{
    std::erase_if(area.rings, [&](const Ring& ring) {
        int winding = 0;
        for (std::size_t i = 0; i < ring.size(); ++i) {
            const Point from = ring[(i == 0 ? ring.size() : i) - 1];
            if (!liesOnBorder(from, ring[i], m_box))
                return false;
            winding += windingAtCorner(from, ring[i], m_box);
        }
        area.backdrop += winding;
        return true;
    });
    if (area.rings.empty() && !area.isInside(area.backdrop))
        return;
    if (area.rings.empty() && area.paint->occludes())
        m_areas.clear();
    m_areas.push_back(std::move(area));
}

bool CellTree::isCrowded() const
{
    // Noding a cell takes time as the square of its edges, and each cell has a cost of its own.
    static constexpr std::size_t mostCorners = 192;
    const double size = std::max(m_box.width(), m_box.height());
    const Rect inner = m_box.grown(-m_grid.step);
    const bool small = size <= m_grid.smallestCell;
    std::size_t corners = 0;
    for (const ClippedArea& area : m_areas)
        for (const Ring& ring : area.rings)
            corners +=
                small
                    ? static_cast<std::size_t>(std::ranges::count_if(ring, [&](Point p) { return inner.contains(p); }))
                    : ring.size();
    return corners > (small ? 4 * mostCorners : mostCorners) && size > 64 * m_grid.step;
}

const Cell& CellTree::cellAt(Point p)
{
    for (CellTree* tree = this;;) {
        tree->m_expanded([tree] { tree->expand(); });
        if (tree->m_cell)
            return *tree->m_cell;
        const Rect& second = tree->m_halves[1]->m_box;
        tree = tree->m_halves[p.x >= second.left && p.y >= second.top ? 1 : 0].get();
    }
}

void CellTree::expand()
{
    if (!isCrowded()) {
        m_cell = std::make_unique<const Cell>(m_box, m_areas, m_grid.step);
        m_areas = std::vector<ClippedArea>();
        return;
    }
    const bool wide = m_box.width() > m_box.height();
    const Axis axis = wide ? &Point::x : &Point::y;
    // Off the middle, where regular drawings have their edges.
    const double at = m_grid.borderNear(std::lerp(m_box.topLeft().*axis, m_box.bottomRight().*axis, 0.4921));
    Rect first = m_box;
    Rect second = m_box;
    (wide ? first.right : first.bottom) = (wide ? second.left : second.top) = at;
    m_halves = {std::make_unique<CellTree>(first, m_grid), std::make_unique<CellTree>(second, m_grid)};

    for (ClippedArea& area : std::exchange(m_areas, {})) {
        ClippedArea low{area.paint, {}, area.backdrop};
        ClippedArea high = low;
        for (Ring& ring : area.rings) {
            if (const Reach reach = reachOf(ring, axis, at); !reach.above) {
                low.rings.push_back(std::move(ring));
            } else if (!reach.below) {
                high.rings.push_back(std::move(ring));
            } else {
                auto [below, above] = halvesOf(ring, axis, at, m_grid);
                low.rings.push_back(std::move(below));
                high.rings.push_back(std::move(above));
            }
        }
        m_halves[0]->add(std::move(low));
        m_halves[1]->add(std::move(high));
    }
}

} // namespace spandrel::fill::map
