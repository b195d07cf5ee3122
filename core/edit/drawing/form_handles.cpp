#include "core/edit/drawing/form_handles.h"

#include "core/edit/drawing/constraints.h"

namespace spandrel::edit::drawing {
namespace {

/// Handles lie this share of a radius in, so that they stay inside the shape and clear of its box's handles.
constexpr double handleShare = 0.7;

double largestRadius(const Rect& box) { return std::min(box.width(), box.height()) / 2; }

void moveArcEnd(EllipseForm& ellipse, bool isStart, Point to, bool stepped)
{
    constexpr double turn = EllipseForm::fullTurn;
    const Point offset = to - ellipse.centre;
    const double pointed = angleOf({offset.x * ellipse.radii.y, offset.y * ellipse.radii.x});
    const double angle = stepped ? steppedAngle(pointed) : pointed;
    const double end = isStart ? ellipse.startAngle + ellipse.sweep : angle;
    if (isStart)
        ellipse.startAngle = angle;
    const double sweep = end - ellipse.startAngle - std::floor((end - ellipse.startAngle) / turn) * turn;
    // Bringing the ends together makes the ellipse whole again.
    ellipse.sweep = std::min(sweep, turn - sweep) < 0.04 ? turn : sweep;
}

Point innerDirection(const StarForm& star) { return direction(star.angle + std::numbers::pi / star.corners); }

} // namespace

bool isSingleLine(const Shape& shape)
{
    const auto verbs = shape.path.verbs();
    return std::holds_alternative<FreePath>(shape.form) && verbs.size() == 2 && verbs[1] == Path::Verb::Line;
}

std::vector<PlacedHandle> formHandles(const Shape& shape, double inset)
{
    std::vector<PlacedHandle> handles;
    if (const auto* rectangle = std::get_if<RectangleForm>(&shape.form)) {
        const double in = inset + std::min(rectangle->cornerRadii.x, largestRadius(rectangle->box)) * handleShare;
        handles.push_back({FormHandle::CornerRadius, rectangle->box.topLeft() + Point{in, in}});
    } else if (const auto* ellipse = std::get_if<EllipseForm>(&shape.form)) {
        const auto at = [&](double angle) {
            return ellipse->centre +
                   Transform::scaling(ellipse->radii.x, ellipse->radii.y).map(direction(angle)) * handleShare;
        };
        handles.push_back({FormHandle::ArcEnd, at(ellipse->startAngle + ellipse->sweep)});
        if (!ellipse->isWhole())
            handles.push_back({FormHandle::ArcStart, at(ellipse->startAngle)});
    } else if (const auto* star = std::get_if<StarForm>(&shape.form)) {
        handles.push_back({FormHandle::StarTip, star->centre + direction(star->angle) * star->radius});
        if (star->innerRatio)
            handles.push_back(
                {FormHandle::StarInner, star->centre + innerDirection(*star) * star->radius * *star->innerRatio});
    } else if (isSingleLine(shape)) {
        handles = {{FormHandle::LineStart, shape.path.points()[0]}, {FormHandle::LineEnd, shape.path.points()[1]}};
    }
    return handles;
}

void moveFormHandle(Shape& shape, FormHandle handle, Point to, double inset, bool stepped)
{
    if (auto* rectangle = std::get_if<RectangleForm>(&shape.form)) {
        const Point in = to - rectangle->box.topLeft();
        const double radius = std::clamp(((in.x + in.y) / 2 - inset) / handleShare, 0.0, largestRadius(rectangle->box));
        rectangle->cornerRadii = {radius, radius};
    } else if (auto* ellipse = std::get_if<EllipseForm>(&shape.form)) {
        moveArcEnd(*ellipse, handle == FormHandle::ArcStart, to, stepped);
    } else if (auto* star = std::get_if<StarForm>(&shape.form)) {
        if (handle == FormHandle::StarTip) {
            star->radius = std::max(distance(star->centre, to), 1e-3);
            star->angle = stepped ? steppedAngle(angleOf(to - star->centre)) : angleOf(to - star->centre);
        } else if (star->radius > 0) {
            star->innerRatio = std::clamp(dot(to - star->centre, innerDirection(*star)) / star->radius, 0.01, 1.0);
        }
    } else if (isSingleLine(shape)) {
        std::array ends{shape.path.points()[0], shape.path.points()[1]};
        const std::size_t moved = handle == FormHandle::LineStart ? 0 : 1;
        ends[moved] = stepped ? onSteppedRay(ends[1 - moved], to) : to;
        shape.path = Path::polygon(ends, false);
    }
}

} // namespace spandrel::edit::drawing
