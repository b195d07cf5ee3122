#include "core/geometry/spine.h"
#include "core/geometry/stroke_corners.h"

#include <numbers>

namespace spandrel::inline geometry {
namespace {

/// Goes up one side of a spine and back down the other.
///
/// Between two discs the sides are their common tangents. On the outside of a bend a sector fills the gap between two
/// tangents. On the inside they meet if both are long enough, and else go through the disc's centre, which keeps
/// every piece winding the same way however tight the turn.
class SpineOutliner {
public:
    SpineOutliner(const Pen& pen, const Flattening& flattening, std::vector<Point>& out)
        : m_pen(pen), m_sag(allowedSag(flattening)), m_keepArea(flattening.keepArea), m_out(out)
    {
    }

    /// The side that perpendicular() points to, and unless the spine is closed the cap at its end.
    [[gnu::flatten]] void addSide(const Spine& spine, bool closed)
    {
        Tangent last = closed ? tangentOf(spine[spine.size() - 2], spine.back()) : tangentOf(spine[0], spine[1]);
        if (!closed)
            addContact(spine.front(), last);
        for (std::size_t i = closed ? 0 : 1; i + 1 < spine.size(); ++i) {
            const Tangent next = tangentOf(spine[i], spine[i + 1]);
            addBend(spine[i], last, next);
            last = next;
        }
        if (!closed)
            addEnd(spine.back(), last);
    }

    void addDot(const Disc& disc)
    {
        for (const Point heading : {Point{1, 0}, Point{-1, 0}})
            addEnd(disc, {heading, perpendicular(heading)});
    }

private:
    struct Tangent {
        /// Of the centre line.
        Point heading;
        /// From either disc's centre to where the tangent touches it.
        Point normal;
        /// The sine of the angle by which it opens away from the centre line.
        double flare = 0;
        double length = 0;
    };

    Tangent tangentOf(const Disc& from, const Disc& to) const
    {
        const double run = distance(from.centre, to.centre);
        const Point heading = normalized(to.centre - from.centre);
        // Flat ends and dashes are cut square to the line, so their sides are offset square to it too.
        const bool flares = m_pen.cap == LineCap::Round && run > 0;
        const double sine = flares ? std::clamp((to.radius - from.radius) / run, -1.0, 1.0) : 0;
        const double cosine = std::sqrt(1 - sine * sine);
        return {heading, perpendicular(heading) * cosine - heading * sine, sine, run * cosine};
    }

    void addContact(const Disc& disc, const Tangent& tangent)
    {
        m_out.push_back(disc.centre + tangent.normal * disc.radius);
    }

    void addArc(const Disc& disc, const Tangent& from, double angle)
    {
        appendArc(m_out, disc.centre, from.normal * disc.radius, angle, arcStepFor(disc.radius, m_sag), m_keepArea);
    }

    /// Whether the point where the tangents meet can stand for the whole bend.
    bool meetClosely(const Disc& disc, const Tangent& before, const Tangent& after) const
    {
        const double cosine = dot(before.normal, after.normal);
        const double sine = cross(before.normal, after.normal);
        if (!(cosine > 0.7 && dot(before.heading, after.heading) > 0))
            return false;
        const double overlap = disc.radius * sine / (1 + cosine);
        return sine > 0 ? 2 * overlap <= std::min(before.length, after.length)
                        : disc.radius * (1 - cosine) <= 2 * m_sag;
    }

    void addBend(const Disc& disc, const Tangent& before, const Tangent& after)
    {
        if (meetClosely(disc, before, after)) [[likely]] {
            const Point miter = (before.normal + after.normal) / (1 + dot(before.normal, after.normal));
            m_out.push_back(disc.centre + miter * disc.radius);
            return;
        }
        const double sine = cross(before.heading, after.heading);
        const double cosine = dot(before.heading, after.heading);
        // Where the line turns right back, both sides are the outside.
        const double turn = sine == 0 && cosine < 0 ? -std::numbers::pi : std::atan2(sine, cosine);
        const double angle = turn + std::asin(after.flare) - std::asin(before.flare);
        addContact(disc, before);
        if (angle > 0) {
            m_out.push_back(disc.centre);
        } else if (disc.onNode && m_pen.join != LineJoin::Round && angle >= -std::numbers::pi) {
            const auto flank = [&](Point normal) { return Flank{normal * disc.radius, -perpendicular(normal)}; };
            appendMiter(m_out, disc.centre, disc.radius, flank(before.normal), flank(after.normal), m_pen);
        } else {
            addArc(disc, before, angle);
        }
        addContact(disc, after);
    }

    void addEnd(const Disc& disc, const Tangent& last)
    {
        addContact(disc, last);
        if (m_pen.cap == LineCap::Round) {
            addArc(disc, last, -std::numbers::pi - 2 * std::asin(last.flare));
        } else if (m_pen.cap == LineCap::Square) {
            m_out.push_back(disc.centre + (last.heading + last.normal) * disc.radius);
            m_out.push_back(disc.centre + (last.heading - last.normal) * disc.radius);
        }
    }

    const Pen& m_pen;
    double m_sag;
    bool m_keepArea;
    std::vector<Point>& m_out;
};

} // namespace

void outlineSpine(Spine spine, bool closed, const Pen& pen, const Flattening& flattening, Polylines& out)
{
    SpineOutliner outliner(pen, flattening, out.points);
    if (spine.size() > 1) {
        // A loop whose ends differ in width shows them.
        closed = closed && std::abs(spine.front().radius - spine.back().radius) <= flattening.tolerance;
        outliner.addSide(spine, closed);
        if (closed)
            out.finish(true);
        std::ranges::reverse(spine);
        outliner.addSide(spine, closed);
    } else if (pen.cap != LineCap::Butt) {
        outliner.addDot(spine.front());
    }
    out.finish(true);
}

} // namespace spandrel::inline geometry
