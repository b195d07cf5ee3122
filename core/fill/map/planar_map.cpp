#include "core/fill/map/planar_map.h"

#include "core/fill/map/parallel.h"
#include "core/geometry/cancellation.h"

namespace spandrel::fill::map {
namespace {

constexpr NodeKey offLimitsKey = std::numeric_limits<NodeKey>::max();

Rect withMargin(const Rect& limit, const Precision& precision)
{
    return limit.grown(0.0137 * std::max(limit.width(), limit.height()) + precision.pixel + 64 * Grid(limit, 0).step);
}

std::vector<double> tileBorders(double from, double to, int tiles, const Grid& grid)
{
    std::vector<double> borders;
    // Uneven, so that none falls on the middle of the page.
    for (int i = 0; i <= tiles; ++i)
        borders.push_back(grid.borderNear(std::lerp(from, to, (i == 0 || i == tiles ? i : i - 0.0617) / tiles)));
    return borders;
}

} // namespace

PlanarMap::PlanarMap(const Rect& limit, const Precision& precision, int tilesPerSide, Source source)
    : m_limit(limit), m_precision(precision), m_grid(withMargin(limit, precision), 50 * precision.flatness),
      m_source(std::move(source))
{
    const Rect extent = withMargin(limit, precision);
    m_columns = tileBorders(extent.left, extent.right, tilesPerSide, m_grid);
    m_rows = tileBorders(extent.top, extent.bottom, tilesPerSide, m_grid);
    std::generate_n(std::back_inserter(m_tiles), tilesPerSide * tilesPerSide, [] { return std::make_shared<Tile>(); });
}

PlanarMap::PlanarMap(const Rect& limit, const Precision& precision, std::vector<PaintedArea> paints)
    : PlanarMap(limit, precision, 1, [&](const Rect&) { return std::move(paints); })
{
    treeAt(0, 0);
    m_source = {};
}

PlanarMap::PlanarMap(const PlanarMap& earlier, std::span<const Rect> changed, Source source)
    : m_limit(earlier.m_limit), m_precision(earlier.m_precision), m_grid(earlier.m_grid), m_columns(earlier.m_columns),
      m_rows(earlier.m_rows), m_tiles(earlier.m_tiles), m_source(std::move(source))
{
    const std::size_t side = m_columns.size() - 1;
    for (std::size_t i = 0; i < m_tiles.size(); ++i) {
        const Rect box = boxOf(i % side, i / side).grown(m_precision.thinnestLine());
        if (std::ranges::any_of(changed, [&](const Rect& area) { return area.intersects(box); }))
            m_tiles[i] = std::make_shared<Tile>();
    }
}

bool PlanarMap::isOffLimits(const Face& face) { return !face.stack.empty() && face.stack[0]->source == offLimitsKey; }

std::pair<std::size_t, std::size_t> PlanarMap::tilesBetween(const std::vector<double>& borders, double from, double to)
{
    const auto first =
        static_cast<std::size_t>(std::lower_bound(borders.begin() + 1, borders.end(), from) - borders.begin() - 1);
    std::size_t last = first;
    while (last + 1 < borders.size() && borders[last] <= to)
        ++last;
    return {first, last};
}

Rect PlanarMap::boxOf(std::size_t column, std::size_t row) const
{
    return {m_columns[column], m_rows[row], m_columns[column + 1], m_rows[row + 1]};
}

CellTree& PlanarMap::treeAt(std::size_t column, std::size_t row) const
{
    Tile& tile = *m_tiles[row * (m_columns.size() - 1) + column];
    tile.read([&] {
        const Rect box = boxOf(column, row);
        tile.paints = m_source(box.intersected(m_limit.grown(m_precision.pixel / 2)));
        tile.paints.push_back({.rings = {ringOf(box.united(m_limit).grown(m_precision.pixel)), ringOf(m_limit)},
                               .winding = Winding::EvenOdd,
                               .source = offLimitsKey,
                               .opaque = true,
                               .soft = true});
        tile.tree = std::make_unique<CellTree>(box, tile.paints, m_grid);
    });
    return *tile.tree;
}

void PlanarMap::buildAll(const std::atomic<bool>* cancelled) const
{
    static constexpr std::size_t side = 4;
    const Point size{m_limit.width() / side, m_limit.height() / side};
    forEachInParallel(side * side, [&](std::size_t i) {
        // Blocks that are taken one after the other lie apart, so threads seldom wait for each other.
        const std::size_t column = (i + i / side) % side;
        const std::size_t row = i % side;
        const Point corner =
            m_limit.topLeft() + Point{size.x * static_cast<double>(column), size.y * static_cast<double>(row)};
        forEachCellIn(Rect::between(corner, corner + size), [&](const Cell&) { stopIfCancelled(cancelled); });
    });
}

const Face& PlanarMap::faceAt(Point p) const
{
    p = {std::clamp(p.x, m_columns.front(), m_columns.back() - m_grid.step),
         std::clamp(p.y, m_rows.front(), m_rows.back() - m_grid.step)};
    const auto tileAt = [](const std::vector<double>& borders, double at) {
        return static_cast<std::size_t>(std::upper_bound(borders.begin() + 1, borders.end() - 1, at) - borders.begin() -
                                        1);
    };
    return treeAt(tileAt(m_columns, p.x), tileAt(m_rows, p.y)).cellAt(p).faceAt(p);
}

void PlanarMap::forEachNeighbour(const Face& face, const NeighbourVisitor& visit) const
{
    for (const Edge& edge : face.edges) {
        if (edge.other != nullptr) {
            visit(edge.from, edge.to, *edge.other);
            continue;
        }
        // The cells beyond divide the border in their own way.
        const Point along = normalized(edge.to - edge.from);
        const auto axis = along.x != 0 ? &Point::x : &Point::y;
        const auto across = along.x != 0 ? &Point::y : &Point::x;
        const Point beyond = perpendicular(along) * (-m_grid.step / 2);
        const Point inset = along * (m_grid.step / 2);
        forEachCellIn(Rect::between(edge.from + beyond + inset, edge.to + beyond - inset), [&](const Cell& cell) {
            for (const Cell::BorderEdge& other : cell.border()) {
                if (other.from.*across != edge.from.*across || other.to.*across != edge.from.*across)
                    continue;
                const Point from = (other.to.*axis - edge.from.*axis) * along.*axis > 0 ? other.to : edge.from;
                const Point to = (edge.to.*axis - other.from.*axis) * along.*axis > 0 ? other.from : edge.to;
                if ((to.*axis - from.*axis) * along.*axis > 0)
                    visit(from, to, *other.face);
            }
        });
    }
}

} // namespace spandrel::fill::map
