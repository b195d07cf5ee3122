#include "core/raster/display_list.h"

namespace spandrel::raster {

Homography Figure::toDevice() const
{
    return perspective != nullptr ? Homography::from(transform) * *perspective : Homography::from(transform);
}

void Figure::outline(const Flattening& flattening, Polylines& out) const
{
    const auto trace = [&](const Transform& by, const Flattening& how) {
        if (pen != nullptr)
            strokeOutline(*path, *pen, by, how, out);
        else
            flatten(*path, by, how, out);
    };
    if (perspective == nullptr) {
        trace(transform, flattening);
        return;
    }

    // Perspective keeps lines straight, so trace at the largest scale that it reaches and map the corners.
    const Homography map = toDevice();
    double scale = 0;
    for (const Point corner : path->controlBounds().corners())
        if (map.weight(corner) > 0)
            scale = std::max(scale, map.near(corner).largestScale());
    if (!(scale > 0) || !std::isfinite(scale))
        return;
    const std::size_t first = out.points.size();
    trace(Transform::scaling(scale, scale), {flattening.tolerance, {}, flattening.keepArea});
    for (Point& p : std::span(out.points).subspan(first))
        p = map.mapBeforeHorizon(p / scale);
}

Rect boundsOf(const DisplayItems& items)
{
    Rect box;
    for (const DisplayItem& item : items)
        box = box.united(item.bounds);
    return box;
}

} // namespace spandrel::raster
