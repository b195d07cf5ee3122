#include "core/fill/live/motion.h"

namespace spandrel::fill::live {
namespace {

/// The place on a path that is nearest to a point.
struct Foot {
    std::size_t curve = 0;
    double t = 0;
    double away = std::numeric_limits<double>::infinity();
};

Foot footOn(std::span<const Cubic> curves, Point p)
{
    // The nearest anchor rules out nearly all curves by their boxes.
    double limit = std::numeric_limits<double>::infinity();
    for (const Cubic& curve : curves)
        limit = std::min({limit, dot(curve.p0 - p, curve.p0 - p), dot(curve.p3 - p, curve.p3 - p)});
    limit = std::sqrt(limit) * 1.001;
    Foot best;
    for (std::size_t i = 0; i < curves.size(); ++i) {
        if (!curves[i].controlBounds().grown(std::min(limit, best.away)).contains(p))
            continue;
        const double t = curves[i].nearest(p);
        if (const double away = distance(p, curves[i].at(t)); away < best.away)
            best = {i, t, away};
    }
    return best;
}

bool liesOn(std::span<const Cubic> whole, std::span<const Cubic> part, double tolerance)
{
    for (std::size_t i = 0; i < part.size(); ++i) {
        const std::size_t fromEnd = part.size() - i;
        if ((i < whole.size() && part[i] == whole[i]) ||
            (fromEnd <= whole.size() && part[i] == whole[whole.size() - fromEnd]))
            continue;
        for (const double t : {0.0, 0.3, 0.7, 1.0})
            if (footOn(whole, part[i].at(t)).away > tolerance)
                return false;
    }
    return true;
}

/// The curve's direction, which at an end may have no handle to go by.
Point headingAt(const Cubic& curve, double t) { return normalized(curve.velocity(std::clamp(t, 0.001, 0.999))); }

/// The point that lies to `to` as `p` does to `from`, and `widening` farther away.
Point carried(Point p, const Cubic& from, double fromT, const Cubic& to, double toT, double widening)
{
    Point apart = p - from.at(fromT);
    apart = apart + normalized(apart) * widening;
    const Point before = headingAt(from, fromT);
    const Point after = headingAt(to, toT);
    return to.at(toT) + after * dot(before, apart) + perpendicular(after) * cross(before, apart);
}

} // namespace

std::vector<Cubic> curvesOf(const Item& item)
{
    std::vector<Cubic> curves;
    if (item.shape() != nullptr)
        for (const Subpath& subpath : item.shape()->path.subpaths())
            for (const Segment& segment : subpath.segments)
                curves.push_back(segment.curve);
    return curves;
}

Pose Pose::of(const Item& item, const Transform& parentToPage)
{
    const Transform toPage = parentToPage * item.appearance.transform;
    const Item* original = item.children() != nullptr ? item.children()->original() : nullptr;
    return original != nullptr ? of(*original, toPage) : Pose{&item, toPage};
}

Motion::Motion(const Pose& before, const Pose& after, double reach)
    : m_fromPage(before.toPage.inverted().value_or(Transform{})), m_toPage(after.toPage),
      m_reach(reach * m_fromPage.meanScale()), m_before(curvesOf(*before.item)), m_after(curvesOf(*after.item))
{
    if (m_before.empty() || m_after.empty())
        return;
    const Style& old = before.item->shape()->style;
    const Style& now = after.item->shape()->style;
    m_widening = paints(now.stroke) ? (now.pen.width - old.pen.width) / 2 : 0;
    m_isReshaped = m_before != m_after || m_widening != 0;
    m_runsAsBefore = liesOn(m_before, m_after, m_reach / 300) || liesOn(m_after, m_before, m_reach / 300);
}

std::optional<Transform> Motion::asTransform() const
{
    return m_isReshaped ? std::nullopt : std::optional(m_toPage * m_fromPage);
}

Point Motion::map(Point onPage) const
{
    const Point p = m_fromPage.map(onPage);
    if (!m_isReshaped)
        return m_toPage.map(p);
    const Foot old = footOn(m_before, p);
    const Cubic& curve = m_before[old.curve];
    const Point foot = curve.at(old.t);
    if (m_runsAsBefore)
        return m_toPage.map(p + normalized(p - foot) * m_widening);
    if (m_before.size() == m_after.size())
        return m_toPage.map(carried(p, curve, old.t, m_after[old.curve], old.t, m_widening));
    const Foot nearest = footOn(m_after, foot);
    const Point shift = m_after[nearest.curve].at(nearest.t) - foot;
    const bool movedAside = nearest.away < m_reach && std::abs(dot(normalized(shift), headingAt(curve, old.t))) < 0.7;
    return m_toPage.map(p + normalized(p - foot) * m_widening + (movedAside ? shift : Point{}));
}

} // namespace spandrel::fill::live
