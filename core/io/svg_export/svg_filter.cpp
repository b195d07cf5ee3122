#include "core/io/svg_export/svg_filter.h"

namespace spandrel::io::svg_export {
namespace {

/// As five steps that every viewer has; Inkscape lacks feDropShadow.
void writeShadow(Markup& out, const raster::Effect& shadow, const QString& input, const auto& openStep)
{
    openStep("feFlood");
    out.set("flood-color", shadow.shadowColor);
    out.setUnless("flood-opacity", shadow.shadowColor.alpha, 1.0F);
    out.close();
    openStep("feComposite");
    out.set("in2", input);
    out.set("operator", "in");
    out.close();
    if (shadow.deviation != Point{}) {
        openStep("feGaussianBlur");
        out.set("stdDeviation", std::array{shadow.deviation.x, shadow.deviation.y});
        out.close();
    }
    openStep("feOffset");
    out.set("dx", shadow.shadowOffset.x);
    out.set("dy", shadow.shadowOffset.y);
    out.set("result", "shadow");
    out.close();
    openStep("feComposite");
    out.set("in", input);
    out.set("in2", "shadow");
}

} // namespace

void defineFilter(Markup& out, const raster::Filter& filter, const Rect& reach, const void* subject)
{
    out.openDefinition("filter", subject);
    out.setBox(filter.region.value_or(reach));
    out.set("filterUnits", "userSpaceOnUse");
    out.set("color-interpolation-filters", "sRGB");
    QString input = "SourceGraphic";
    int serial = 0;
    // A filter with no steps would hide its object.
    for (const raster::Effect& effect : filter.effects.empty() ? std::vector{raster::Effect{}} : filter.effects) {
        const auto openStep = [&](const char* element) {
            out.open(element);
            if (effect.space == BlendSpace::Linear)
                out.set("color-interpolation-filters", "linearRGB");
        };
        if (effect.kind == raster::Effect::Kind::DropShadow) {
            writeShadow(out, effect, input, openStep);
        } else {
            openStep("feGaussianBlur");
            out.set("stdDeviation", std::array{effect.deviation.x, effect.deviation.y});
        }
        input = "effect" + QString::number(++serial);
        if (serial < std::ssize(filter.effects))
            out.set("result", input);
        out.close();
    }
    out.close();
}

} // namespace spandrel::io::svg_export
