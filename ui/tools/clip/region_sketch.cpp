#include "ui/tools/clip/region_sketch.h"

#include "core/edit/drawing/constraints.h"
#include "core/geometry/fit/curve_fit.h"

namespace spandrel::ui::tools::clip {

void RegionSketch::moveTo(Point to, bool constrained, bool fromCentre)
{
    m_box = edit::drawing::draggedBox(start(), to, constrained, fromCentre);
    m_points.back() =
        m_kind == Kind::Polygon && constrained ? edit::drawing::onSteppedRay(m_points[m_points.size() - 2], to) : to;
    if (m_kind == Kind::Lasso)
        addCorner();
}

void RegionSketch::addCorner()
{
    if (distance(m_points[m_points.size() - 2], m_points.back()) >= 2 * m_pixel)
        m_points.push_back(m_points.back());
}

bool RegionSketch::dropCorner()
{
    if (m_points.size() == 2)
        return false;
    m_points.erase(m_points.end() - 2);
    return true;
}

bool RegionSketch::isAtStart() const
{
    return m_points.size() > 3 && distance(start(), m_points.back()) <= 7 * m_pixel;
}

Path RegionSketch::outline() const
{
    return m_kind == Kind::Polygon || m_kind == Kind::Lasso ? Path::polygon(m_points) : *pathOf(finished().form);
}

Shape RegionSketch::finished() const
{
    if (m_kind == Kind::Rectangle)
        return {.form = RectangleForm{m_box, {}}};
    if (m_kind == Kind::Ellipse)
        return {.form = EllipseForm{m_box.centre(), {m_box.width() / 2, m_box.height() / 2}}};
    if (m_kind == Kind::Polygon)
        return {Path::polygon(std::span(m_points).first(m_points.size() - 1))};
    const Subpath fitted = fit::fitCurve(m_points, true, {.tolerance = 1.2 * m_pixel, .cornerAngle = 0.9});
    return {Path::fromSubpaths({&fitted, 1})};
}

} // namespace spandrel::ui::tools::clip
