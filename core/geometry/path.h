#pragma once

#include "core/geometry/cubic.h"
#include "core/geometry/transform.h"

#include <cstdint>
#include <span>
#include <vector>

namespace spandrel::inline geometry {

enum class FillRule : std::uint8_t { NonZero, EvenOdd };

constexpr bool isInside(int winding, FillRule rule)
{
    return rule == FillRule::NonZero ? winding != 0 : (winding & 1) != 0;
}

/// The corners of a polygon; the last joins the first.
using Ring = std::vector<Point>;

Rect boundsOf(std::span<const Point> points);
Rect boundsOf(std::span<const Ring> rings);

struct Segment {
    Cubic curve; ///< Cubic::line() if `straight`.
    bool straight = true;

    static constexpr Segment line(Point from, Point to) { return {Cubic::line(from, to), true}; }
    bool operator==(const Segment&) const = default;
};

/// A run of segments, spelled out for editing. If it is closed, the last segment ends at `start`.
struct Subpath {
    Point start;
    std::vector<Segment> segments;
    bool closed = false;

    bool operator==(const Subpath&) const = default;
};

/// Lines and cubic curves, stored compactly. Quadratics and arcs become cubics as they are added.
/// Every subpath begins with Move: drawing on after close() starts again from the closed subpath's first point.
class Path {
public:
    /// Move and Line take one point, Curve three, Close none.
    enum class Verb : std::uint8_t { Move, Line, Curve, Close };

    static Path rectangle(const Rect& box, Point cornerRadii = {});
    /// Clockwise from the rightmost point.
    static Path ellipse(Point centre, Point radii);
    static Path polygon(std::span<const Point> corners, bool closed = true);
    static Path polygons(std::span<const Ring> rings);
    static Path fromSubpaths(std::span<const Subpath> subpaths);

    void moveTo(Point p);
    void lineTo(Point p);
    void quadTo(Point control, Point end);
    void cubicTo(Point first, Point second, Point end);
    /// SVG's elliptical arc, with its corrections for radii that are zero or too small.
    void arcTo(Point radii, double rotationRadians, bool largeArc, bool clockwise, Point end);
    /// An arc of the unit circle under `frame`, which must begin at the current point.
    void arcAround(const Transform& frame, double startRadians, double sweepRadians);
    void close();
    void append(const Path& other);
    void reserve(std::size_t verbCount, std::size_t pointCount);

    bool isEmpty() const { return m_verbs.empty(); }
    std::span<const Verb> verbs() const { return m_verbs; }
    std::span<const Point> points() const { return m_points; }
    Point currentPoint() const;
    std::vector<Subpath> subpaths() const;
    /// The points that the path passes through; a closed subpath that returns to its start has that point once.
    std::vector<Point> anchors() const;
    bool hasCurves() const;

    Rect bounds() const;
    /// Holds bounds(), and is quicker.
    Rect controlBounds() const;
    /// One of `count` parts of about equal size, which together hold each subpath once and in order.
    Path share(std::size_t index, std::size_t count) const;
    Path transformed(const Transform& transform) const;

    bool operator==(const Path& other) const { return m_verbs == other.m_verbs && m_points == other.m_points; }

private:
    void openSubpath();

    std::vector<Verb> m_verbs;
    std::vector<Point> m_points;
    Point m_subpathStart;
};

} // namespace spandrel::inline geometry
