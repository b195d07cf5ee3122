#pragma once

#include "core/fill/map/cell_tree.h"
#include "core/fill/map/precision.h"

#include <functional>

namespace spandrel::fill::map {

/// The faces into which the visible edges of some paints cut a box, with the edges that they share.
///
/// It is made of tiles, and those of cells, and each is worked out when it is first asked for. A face ends at its
/// cell's border; forEachNeighbour() leads on from there. Any thread may ask. Faces last as long as the map.
class PlanarMap {
public:
    /// The paints that reach into a box, back to front. Their rings have to be right only inside it.
    using Source = std::function<std::vector<PaintedArea>(const Rect& box)>;
    /// `from` and `to` run as in the face's own edges.
    using NeighbourVisitor = std::function<void(Point from, Point to, const Face& other)>;

    PlanarMap(const Rect& limit, const Precision& precision, int tilesPerSide, Source source);
    /// One tile.
    PlanarMap(const Rect& limit, const Precision& precision, std::vector<PaintedArea> paints);
    /// Shares the tiles of `earlier` that none of the changed boxes meets.
    PlanarMap(const PlanarMap& earlier, std::span<const Rect> changed, Source source);

    const Rect& limit() const { return m_limit; }
    const Precision& precision() const { return m_precision; }
    /// Shorter edges are mere rounding.
    double resolution() const { return 8 * m_grid.step; }

    /// The map runs a little way past its limit, so that every face inside has neighbours all round.
    static bool isOffLimits(const Face& face);

    /// Works out every cell now, on all cores. Throws Cancelled.
    void buildAll(const std::atomic<bool>* cancelled) const;

    const Face& faceAt(Point p) const;
    /// Along all of the face's outline, also across the borders of cells, where the same paints may show beyond.
    void forEachNeighbour(const Face& face, const NeighbourVisitor& visit) const;

    template <typename Visit> void forEachCellIn(const Rect& area, const Visit& visit) const
    {
        const auto [left, right] = tilesBetween(m_columns, area.left, area.right);
        const auto [top, bottom] = tilesBetween(m_rows, area.top, area.bottom);
        for (std::size_t row = top; row < bottom; ++row)
            for (std::size_t column = left; column < right; ++column)
                treeAt(column, row).forEachCellIn(area, visit);
    }

    /// Those within the limit whose bounds meet the area.
    template <typename Visit> void forEachFaceIn(const Rect& area, const Visit& visit) const
    {
        forEachCellIn(area, [&](const Cell& cell) {
            for (const Face& face : cell.faces())
                if (face.bounds.intersects(area) && !isOffLimits(face))
                    visit(face);
        });
    }

private:
    struct Tile {
        Once read;
        std::vector<PaintedArea> paints;
        std::unique_ptr<CellTree> tree;
    };

    static std::pair<std::size_t, std::size_t> tilesBetween(const std::vector<double>& borders, double from, double to);
    Rect boxOf(std::size_t column, std::size_t row) const;
    CellTree& treeAt(std::size_t column, std::size_t row) const;

    Rect m_limit;
    Precision m_precision;
    Grid m_grid;
    /// The tiles' borders, the outer ones included.
    std::vector<double> m_columns;
    std::vector<double> m_rows;
    std::vector<std::shared_ptr<Tile>> m_tiles;
    Source m_source;
};

} // namespace spandrel::fill::map
