#include "core/fill/live/motion.h"

namespace spandrel::fill::live {
namespace {

std::vector<Cubic> curvesOf(const Path& path)
{
    std::vector<Cubic> curves;
    for (const Subpath& subpath : path.subpaths())
        for (const Segment& segment : subpath.segments)
            curves.push_back(segment.curve);
    return curves;
}

} // namespace

Motion::Motion(const Located& before, const Located& after)
    : m_fromPage(before.toPage().inverted().value_or(Transform{})), m_toPage(after.toPage()),
      m_isStill(before.toPage() == after.toPage())
{
    const Shape* old = before.node->shape();
    const Shape* now = after.node->shape();
    if (old == nullptr || now == nullptr || before.node == after.node)
        return;
    m_widening = paints(now->style.stroke) ? (now->style.pen.width - old->style.pen.width) / 2 : 0;
    if (old->path == now->path && m_widening == 0)
        return;
    m_isStill = false;
    m_before = curvesOf(old->path);
    m_after = curvesOf(now->path);
}

std::optional<Transform> Motion::asTransform() const
{
    return m_before.empty() ? std::optional(m_toPage * m_fromPage) : std::nullopt;
}

Point Motion::map(Point onPage) const
{
    const Point p = m_fromPage.map(onPage);
    if (m_before.empty() || m_before.size() != m_after.size())
        return m_toPage.map(p);
    const auto gap = [&](const Cubic& curve) { return distance(p, curve.at(curve.nearest(p))); };
    const auto nearest = std::ranges::min_element(m_before, {}, gap);
    const Cubic& now = m_after[static_cast<std::size_t>(nearest - m_before.begin())];
    const double t = std::clamp(nearest->nearest(p), 0.001, 0.999);
    const double side = cross(normalized(nearest->velocity(t)), p - nearest->at(t));
    const double away = side + std::copysign(1.0, side) * m_widening;
    return m_toPage.map(now.at(t) + perpendicular(normalized(now.velocity(t))) * away);
}

} // namespace spandrel::fill::live
