#pragma once

#include "core/geometry/spine.h"
#include "core/scene/leaves.h"

namespace spandrel::edit::inking {

/// A place on a line. Its `along` is in the shape's own units, and the rest on the page.
struct LinePoint : Disc {
    Point heading;
};

/// One subpath as it lies on the page, flattened for finding places on it. An unstroked one has no width.
class Line {
public:
    Line(const PlacedItem& leaf, const Shape& shape, const Subpath& subpath, std::size_t index);

    /// That of its shape, or of the linked copy that shows it.
    const Located& place() const { return m_place; }
    /// Among the subpaths of its shape.
    std::size_t index() const { return m_index; }
    bool isClosed() const { return m_closed; }
    bool isStroked() const { return m_stroked; }
    LineCap cap() const { return m_cap; }
    /// In the shape's own units.
    double length() const { return m_spine.back().along; }
    /// Page pixels for each of those.
    double scale() const { return m_scale; }
    /// With the width.
    Rect bounds() const { return m_bounds.grown(m_largestRadius); }

    LinePoint at(double along) const;
    /// The point of the centre line that is nearest to `point`, if the ink comes within `reach` of that.
    std::optional<LinePoint> nearest(Point point, double reach) const;
    /// The same for one of its own ends, leaving out the stretch that leads there.
    std::optional<LinePoint> nearestToOwnEnd(const LinePoint& end, double reach) const;
    /// Where the centre line crosses a straight edge.
    std::vector<LinePoint> crossings(Point from, Point to) const;
    /// Where two centre lines cross, on this one and on the other. A line can cross itself.
    std::vector<std::pair<LinePoint, LinePoint>> crossings(const Line& other) const;

private:
    std::size_t chordCount() const { return m_spine.size() - 1; }
    LinePoint onChord(std::size_t chord, double share) const;
    template <typename Visit> void forEachChordIn(const Rect& box, const Visit& visit) const;
    template <typename Test> std::optional<LinePoint> nearestOf(Point point, double reach, const Test& counts) const;

    Located m_place;
    std::size_t m_index;
    bool m_closed;
    bool m_stroked;
    LineCap m_cap;
    double m_scale;
    Spine m_spine;
    double m_largestRadius = 0;
    /// Each around a run of chords.
    std::vector<Rect> m_boxes;
    Rect m_bounds;
};

/// The subpaths of a shape or a text. None for a bucket's fill, nor under a perspective.
std::vector<Line> linesOf(const PlacedItem& leaf);
/// None for a linked copy, whose lines are its original's.
std::vector<Line> linesOf(const Located& leaf);

} // namespace spandrel::edit::inking
