#include "core/document/shape.h"

namespace spandrel::inline document {
namespace {

Path ellipsePath(const EllipseForm& ellipse)
{
    if (ellipse.isWhole())
        return Path::ellipse(ellipse.centre, ellipse.radii);
    const Transform frame{ellipse.radii.x, 0, 0, ellipse.radii.y, ellipse.centre.x, ellipse.centre.y};
    Path path;
    path.moveTo(frame.map(direction(ellipse.startAngle)));
    path.arcAround(frame, ellipse.startAngle, ellipse.sweep);
    if (ellipse.closure == EllipseForm::Closure::Pie)
        path.lineTo(ellipse.centre);
    if (ellipse.closure != EllipseForm::Closure::Open)
        path.close();
    return path;
}

Path starPath(const StarForm& star)
{
    const double step = EllipseForm::fullTurn / star.corners;
    Ring corners;
    for (int i = 0; i < star.corners; ++i) {
        corners.push_back(star.centre + direction(star.angle + step * i) * star.radius);
        if (star.innerRatio)
            corners.push_back(star.centre + direction(star.angle + step * (i + 0.5)) * star.radius * *star.innerRatio);
    }
    return Path::polygon(corners);
}

} // namespace

std::optional<Path> pathOf(const Form& form)
{
    if (const auto* rectangle = std::get_if<RectangleForm>(&form))
        return Path::rectangle(rectangle->box, rectangle->cornerRadii);
    if (const auto* ellipse = std::get_if<EllipseForm>(&form))
        return ellipsePath(*ellipse);
    if (const auto* star = std::get_if<StarForm>(&form))
        return starPath(*star);
    return std::nullopt;
}

} // namespace spandrel::inline document
