#pragma once

#include "core/document/shape.h"

namespace spandrel::ui::tools::clip {

/// A clip region on its way, in page coordinates.
class RegionSketch {
public:
    enum class Kind : std::uint8_t { Rectangle, Ellipse, Polygon, Lasso };

    /// `pixel` is the size of a screen pixel on the page.
    RegionSketch(Kind kind, Point start, double pixel) : m_kind(kind), m_points{start, start}, m_pixel(pixel) {}

    Kind kind() const { return m_kind; }
    Point start() const { return m_points.front(); }

    /// Moves the loose end. `constrained` makes a box square and holds an edge to round angles.
    void moveTo(Point to, bool constrained, bool fromCentre);
    /// A polygon gets a corner at the loose end, unless it has one there.
    void addCorner();
    /// False if only the first corner is left.
    bool dropCorner();
    /// Whether a polygon's loose end is back at its start.
    bool isAtStart() const;

    /// What to show meanwhile.
    Path outline() const;
    /// A lasso becomes a few curves, and a polygon loses its loose end.
    Shape finished() const;

private:
    Kind m_kind;
    /// The last is the loose end.
    Ring m_points;
    double m_pixel;
    Rect m_box = Rect::between(start(), start());
};

} // namespace spandrel::ui::tools::clip
