#pragma once

#include "core/fill/map/painted_area.h"

namespace spandrel::fill::map {

/// The part of a painted area that lies in a box. Its corners are on the map's grid.
struct ClippedArea {
    const PaintedArea* paint = nullptr;
    /// They follow the box's border where the area lies beyond it.
    Rings rings = {};
    /// The winding number of the rings that surround the whole box.
    int backdrop = 0;

    bool isInside(int winding) const;
};

bool liesOnBorder(Point from, Point to, const Rect& box);
/// What an edge on the border adds to the winding number just inside the box's top left corner.
int windingAtCorner(Point from, Point to, const Rect& box);

class Cell;
struct Face;

/// A visible edge, as one of its two faces has it. That face lies on the side of perpendicular(to - from).
struct Edge {
    Point from;
    Point to;
    /// Null on the cell's border.
    const Face* other = nullptr;
};

/// A connected part of one cell in which the same paints show.
struct Face {
    const Cell* cell = nullptr;
    /// In no order.
    std::span<const Edge> edges = {};
    Stack stack = {};
    Rect bounds = {};
    double area = 0;
    double perimeter = 0;
};

/// The faces into which the visible edges cut one small box.
class Cell {
public:
    /// An edge on the border, and its face.
    struct BorderEdge {
        Point from;
        Point to;
        const Face* face = nullptr;
    };

    /// `areas` are back to front; `step` is the grid's.
    Cell(const Rect& box, std::span<const ClippedArea> areas, double step);
    Cell(const Cell&) = delete;
    Cell& operator=(const Cell&) = delete;

    const Rect& box() const { return m_box; }
    std::span<const Face> faces() const { return m_faces; }
    std::span<const BorderEdge> border() const { return m_border; }
    /// A point on an edge belongs to the right of it and below it, as a pixel does.
    const Face& faceAt(Point p) const;

private:
    Rect m_box;
    std::vector<const PaintedArea*> m_stacks;
    std::vector<Face> m_faces;
    std::vector<Edge> m_edges;
    std::vector<BorderEdge> m_border;
};

} // namespace spandrel::fill::map
