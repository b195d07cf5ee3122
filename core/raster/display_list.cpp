#include "core/raster/display_list.h"

namespace spandrel {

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

Rect Filter::reach(const Rect& input) const
{
    Rect box = region ? input.intersected(*region) : input;
    for (const Effect& effect : effects) {
        // A Gaussian has under a thousandth of its weight past this many deviations.
        const Point spread = effect.deviation * 3.3;
        const Rect blurred{box.left - spread.x, box.top - spread.y, box.right + spread.x, box.bottom + spread.y};
        box = effect.kind == Effect::Kind::Blur ? blurred : box.united(blurred.moved(effect.shadowOffset));
    }
    return region ? box.intersected(*region) : box;
}

} // namespace spandrel
