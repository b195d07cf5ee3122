#include "core/raster/filter.h"

namespace spandrel::raster {

Rect Effect::source(const Transform& toDevice, const Rect& view) const
{
    const Point spread = deviation * gaussianReach;
    const Rect around =
        Transform{toDevice.a, toDevice.b, toDevice.c, toDevice.d}.mapBounds(Rect::between(-spread, spread));
    return view.grown(around.bottomRight())
        .grown(1)
        .moved(kind == Kind::DropShadow ? -toDevice.mapVector(shadowOffset) : Point{});
}

Rect Filter::input(const Transform& toDevice, Rect view, std::size_t firstEffect) const
{
    for (std::size_t i = effects.size(); i-- > firstEffect;)
        view = view.united(effects[i].source(toDevice, view));
    return view;
}

Rect Filter::reach(const Rect& input) const
{
    Rect box = region ? input.intersected(*region) : input;
    for (const Effect& effect : effects) {
        const Rect blurred = box.grown(effect.deviation * gaussianReach);
        box = effect.kind == Effect::Kind::Blur ? blurred : box.united(blurred.moved(effect.shadowOffset));
    }
    return region ? box.intersected(*region) : box;
}

} // namespace spandrel::raster
