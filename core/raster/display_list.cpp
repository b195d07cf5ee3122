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

Rect boundsOf(const DisplayItems& items)
{
    Rect box;
    for (const DisplayItem& item : items)
        box = box.united(item.bounds);
    return box;
}

Rect Filter::input(const Transform& toDevice, const Rect& view) const
{
    // Each effect may carry paint either way, so that every stage has all that the next needs.
    Point spread;
    for (const Effect& effect : effects)
        spread = spread + effect.deviation * gaussianReach +
                 Point{std::abs(effect.shadowOffset.x), std::abs(effect.shadowOffset.y)};
    const Rect moved =
        Transform{toDevice.a, toDevice.b, toDevice.c, toDevice.d}.mapBounds(Rect::between(-spread, spread));
    return Rect{view.left + moved.left, view.top + moved.top, view.right + moved.right, view.bottom + moved.bottom}
        .grown(1);
}

Rect Filter::reach(const Rect& input) const
{
    Rect box = region ? input.intersected(*region) : input;
    for (const Effect& effect : effects) {
        const Point spread = effect.deviation * gaussianReach;
        const Rect blurred{box.left - spread.x, box.top - spread.y, box.right + spread.x, box.bottom + spread.y};
        box = effect.kind == Effect::Kind::Blur ? blurred : box.united(blurred.moved(effect.shadowOffset));
    }
    return region ? box.intersected(*region) : box;
}

} // namespace spandrel
