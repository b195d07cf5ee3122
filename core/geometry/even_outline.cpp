#include "core/geometry/even_outline.h"

#include "core/geometry/stroke_corners.h"

#include <numbers>

namespace spandrel::inline geometry {
namespace {

/// Offsets a path evenly to both sides, in the path's own coordinates.
///
/// The outline winds once round each of a series of quadrilaterals and sectors, all in the same sense, so its
/// non-zero fill is their union. Where a curve bends tighter than the stroke is wide, a quadrilateral would fold and
/// cancel its neighbours; there the pen moves straight and turns on the spot instead.
class Stroker {
public:
    Stroker(const Pen& pen, const Flattening& flattening, Polylines& out)
        : m_pen(pen), m_radius(pen.width / 2), m_flattening(flattening), m_sag(allowedSag(flattening)), m_out(out),
          m_left(out.points)
    {
        if (!flattening.view.isEmpty())
            m_flattening.view = flattening.view.grown(m_radius);
        m_arcStep = arcStepFor(m_radius, m_sag);
        m_gentleTurn = 1 - m_arcStep * m_arcStep / 2;
        m_right.clear();
    }

    void add(const Path& path)
    {
        const Point* p = path.points().data();
        for (const Path::Verb verb : path.verbs()) {
            if (verb == Path::Verb::Move) {
                finish(false);
                m_start = m_at = *p++;
                continue;
            }
            m_drawn = true;
            if (verb == Path::Verb::Line) {
                addLine(*p++);
            } else if (verb == Path::Verb::Curve) {
                addCurve({m_at, p[0], p[1], p[2]});
                p += 3;
            } else {
                addLine(m_start);
                finish(true);
            }
        }
        finish(false);
    }

private:
    /// +1 is the side that perpendicular() points to.
    std::vector<Point>& side(double sign) { return sign > 0 ? m_left : m_right; }
    Point offset(Point heading, double sign) const { return perpendicular(heading) * (sign * m_radius); }

    /// The inside of a join, which goes round by the corner so that it holds however short the segments are.
    ///
    ///     --------------+
    ///           2   o   |       o: the corner
    ///     ------x---1   |       1, o, 2: the way round
    ///           |       |       x: where the inner sides meet
    ///           |       |
    ///
    /// Between x and the corner it goes round a part that both segments cover, if they are long enough. Leaving that
    /// out spares the renderer a crossing, which is its dearest work.
    struct InnerJoin {
        double sign = 0;
        /// Of the first of its three points, in its side.
        std::size_t index = 0;
        Point meeting;
        /// How far both segments have to run straight.
        double reach = std::numeric_limits<double>::infinity();
    };

    /// How much of a curve's step, from these points of its sides to the next, can pass as straight.
    double straightFrom(std::size_t left, std::size_t right, Point heading) const
    {
        const auto runOf = [&](const std::vector<Point>& points, std::size_t from) {
            return from < points.size() - 1 ? dot(points[from + 1] - points[from], heading) : 0;
        };
        return std::min(runOf(m_left, left), runOf(m_right, right)) / 4;
    }

    void shorten(const InnerJoin& join)
    {
        std::vector<Point>& inside = side(join.sign);
        const auto first = inside.begin() + static_cast<std::ptrdiff_t>(join.index);
        *first = join.meeting;
        inside.erase(first + 1, first + 3);
    }

    void step(Point to, Point heading)
    {
        m_left.push_back(to + offset(heading, 1));
        m_right.push_back(to + offset(heading, -1));
        m_at = to;
        m_heading = heading;
    }

    InnerJoin face(Point heading)
    {
        if (!m_right.empty())
            return turn(heading);
        m_firstHeading = heading;
        step(m_at, heading);
        return {};
    }

    void addLine(Point to)
    {
        const Point heading = normalized(to - m_at);
        if (heading == Point{})
            return;
        const InnerJoin join = face(heading);
        const double straight = dot(to - m_at, heading);
        if (std::min(straight, std::exchange(m_straight, straight)) >= join.reach)
            shorten(join);
        step(to, heading);
    }

    void addCurve(const Cubic& curve)
    {
        const Point heading = curve.startDirection();
        if (heading == Point{})
            return;
        const InnerJoin join = face(heading);
        m_pivot = {};
        const std::size_t left = m_left.size() - 1;
        const std::size_t right = m_right.size() - 1;
        forEachRun(curve, m_sag, m_flattening.view, deepestInStrokes, [this](const Run& run) {
            if (run.steps == 0)
                step(run.curve.p3, run.curve.endDirection());
            else
                followEvenly(run.curve, run.steps);
        });
        const double before = std::exchange(m_straight, straightFrom(m_left.size() - 2, m_right.size() - 2, m_heading));
        if (std::min(before, straightFrom(left, right, heading)) >= join.reach)
            shorten(join);
    }

    [[gnu::flatten]] void followEvenly(const Cubic& curve, int steps)
    {
        const double span = 1.0 / steps;
        const PowerCurve centre(curve);
        const PowerCurve corners = centre.corners(span, m_flattening);
        for (int i = 1; i < steps; ++i) {
            const Point end = corners.at(i * span);
            const Point heading = normalized(centre.velocity(i * span));
            if (isGentle(heading) && staysUnfolded(end, heading)) [[likely]]
                step(end, heading);
            else
                followPart(curve, (i - 1) * span, i * span, 0);
        }
        followPart(curve, 1 - span, 1, 0);
    }

    bool isGentle(Point heading) const { return dot(heading, m_heading) >= m_gentleTurn; }
    /// Whether the inner side too moves forwards in a step.
    bool staysUnfolded(Point end, Point heading) const
    {
        return dot(end - m_at, heading) > m_radius * std::abs(cross(m_heading, heading));
    }

    /// Halves the part while the pen turns too far in it for the offset side to pass as straight.
    [[gnu::noinline]] void followPart(const Cubic& curve, double from, double to, int depth)
    {
        const bool last = to == 1;
        const Point heading = last ? curve.endDirection() : normalized(curve.velocity(to));
        const Point end = last ? curve.p3 : PowerCurve(curve).corners(to - from, m_flattening).at(to);
        const bool gentle = isGentle(heading);
        if (!gentle && depth < 6 && distance(m_at, end) > m_sag) {
            followPart(curve, from, (from + to) / 2, depth + 1);
            followPart(curve, (from + to) / 2, to, depth + 1);
        } else if (gentle && staysUnfolded(end, heading)) {
            step(end, heading);
        } else {
            if (const Point chord = normalized(end - m_at); chord != Point{}) {
                pivot(chord);
                step(end, chord);
            }
            if (heading != Point{})
                pivot(heading);
        }
    }

    /// Turns on the spot inside a curve, sweeping a sector on both sides.
    void pivot(Point heading)
    {
        double angle = std::atan2(cross(m_heading, heading), dot(m_heading, heading));
        // Two turns the same way on one spot become one, because the spokes of all turns cross each other.
        if (m_pivot.leftAfter == m_left.size() && angle * m_pivot.angle > 0 && std::abs(angle + m_pivot.angle) < 3) {
            m_left.resize(m_pivot.leftBefore);
            m_right.resize(m_pivot.rightBefore);
            m_heading = m_pivot.from;
            angle += m_pivot.angle;
        }
        m_pivot = {m_heading, angle, m_left.size(), m_right.size()};
        const double inner = angle > 0 ? 1 : -1;
        std::vector<Point>& inside = side(inner);
        inside.push_back(m_at);
        inside.push_back(m_at + offset(heading, inner));
        arc(inside, offset(heading, inner), -angle);
        inside.push_back(m_at + offset(m_heading, inner));
        inside.push_back(m_at);
        arc(side(-inner), offset(m_heading, -inner), angle);
        step(m_at, heading);
        m_pivot.leftAfter = m_left.size();
    }

    InnerJoin turn(Point heading)
    {
        const double sine = cross(m_heading, heading);
        const double cosine = dot(m_heading, heading);
        // A turn that moves the sides by a small part of the tolerance needs no join.
        if (cosine > 0 && std::abs(sine) * m_radius < m_sag / 4 && std::abs(sine) < 0.1) {
            m_heading = heading;
            return {};
        }
        const double inner = sine > 0 ? 1 : -1;
        const std::size_t index = side(inner).size() - 1;
        side(inner).push_back(m_at);
        std::vector<Point>& outside = side(-inner);
        const Point before = offset(m_heading, -inner);
        const Point after = offset(heading, -inner);
        if (m_pen.join == LineJoin::Round)
            arc(outside, before, inner * std::atan2(std::abs(sine), cosine));
        else
            appendMiter(outside, m_at, m_radius, {before, m_heading}, {after, heading}, m_pen);
        step(m_at, heading);
        if (cosine < -0.99)
            return {};
        return {inner, index, m_at - (before + after) / (1 + cosine),
                m_radius * std::abs(sine) / std::min(1.0, 1 + cosine)};
    }

    void arc(std::vector<Point>& out, Point spoke, double angle) const
    {
        appendArc(out, m_at, spoke, angle, m_arcStep, m_flattening.keepArea);
    }

    /// From the left side round to the right, facing `heading`.
    void cap(Point heading)
    {
        if (m_pen.cap == LineCap::Round) {
            arc(m_left, offset(heading, 1), -std::numbers::pi);
        } else if (m_pen.cap == LineCap::Square) {
            m_left.push_back(m_at + offset(heading, 1) + heading * m_radius);
            m_left.push_back(m_at + offset(heading, -1) + heading * m_radius);
        }
    }

    void finish(bool closed)
    {
        if (std::exchange(m_drawn, false) && m_right.empty() && m_pen.cap != LineCap::Butt) {
            face({1, 0});
            closed = false;
        }
        if (m_right.empty())
            return;
        if (closed) {
            turn(m_firstHeading);
            m_out.finish(true);
        } else {
            cap(m_heading);
        }
        m_left.insert(m_left.end(), m_right.rbegin(), m_right.rend());
        m_at = m_start;
        if (!closed)
            cap(-m_firstHeading);
        m_out.finish(true);
        m_right.clear();
    }

    static std::vector<Point>& reusedBuffer()
    {
        thread_local std::vector<Point> buffer;
        return buffer;
    }

    const Pen& m_pen;
    double m_radius;
    Flattening m_flattening;
    double m_sag;
    double m_arcStep = 0;
    /// The cosine of `m_arcStep`.
    double m_gentleTurn = 0;
    Polylines& m_out;
    std::vector<Point>& m_left;
    std::vector<Point>& m_right = reusedBuffer();
    Point m_start;
    Point m_at;
    Point m_heading;
    Point m_firstHeading;
    /// How far the latest segment runs straight to its end.
    double m_straight = 0;
    /// The latest in this curve, and the sizes of the sides around it.
    struct Pivot {
        Point from;
        double angle = 0;
        std::size_t leftBefore = 0;
        std::size_t rightBefore = 0;
        std::size_t leftAfter = 0;
    } m_pivot;
    bool m_drawn = false;
};

} // namespace

void outlineEvenly(const Path& path, const Pen& pen, const Flattening& flattening, Polylines& out)
{
    Stroker(pen, flattening, out).add(path);
}

} // namespace spandrel::inline geometry
