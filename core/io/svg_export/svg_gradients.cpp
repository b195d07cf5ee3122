#include "core/io/svg_export/svg_gradients.h"

#include "core/document/parts.h"
#include "core/edit/drawing/gradient_editing.h"
#include "core/scene/evaluate.h"

#include <numbers>

namespace spandrel::io::svg_export {
namespace {

/// The rest of an open gradient element, which it closes.
void finishGradient(Markup& out, const Gradient& gradient)
{
    if (gradient.kind == Gradient::Kind::Linear) {
        out.set("x1", gradient.start.x);
        out.set("y1", gradient.start.y);
        out.set("x2", gradient.end.x);
        out.set("y2", gradient.end.y);
    } else {
        out.set("cx", gradient.end.x);
        out.set("cy", gradient.end.y);
        out.set("r", gradient.kind == Gradient::Kind::Conic && !(gradient.endRadius > 0) ? 1.0 : gradient.endRadius);
        out.setUnless("fx", gradient.start.x, gradient.end.x);
        out.setUnless("fy", gradient.start.y, gradient.end.y);
        out.setUnless("fr", gradient.startRadius, 0.0);
    }
    out.set("gradientUnits", "userSpaceOnUse");
    out.setUnless("gradientTransform", gradient.transform, {});
    out.setUnless("spreadMethod", nameOf(gradient.spread), nameOf(Spread::Pad));
    for (const GradientStop& stop : gradient.stops) {
        out.open("stop");
        out.set("offset", stop.offset);
        out.set("stop-color", out.isCurrent(stop.color) ? "currentColor" : spelling(stop.color));
        if (out.isCurrent(stop.color))
            out.setUnless("color", spelling(stop.color), spelling(out.rootColor()));
        out.setUnless("stop-opacity", stop.color.alpha, 1.0F);
        out.close();
    }
    out.close();
}

/// From and to are in turns.
struct Wedge {
    double from;
    double to;
    Color color;
};

/// Neighbours differ by two levels, or lie half a degree apart.
std::vector<Wedge> wedgesOf(const Gradient& gradient)
{
    static constexpr double fewestPerTurn = 12;
    static constexpr double mostPerTurn = 720;
    std::vector<GradientStop> stops = gradient.stops;
    stops.insert(stops.begin(), {0, stops.front().color});
    stops.push_back({1, stops.back().color});
    std::vector<Wedge> wedges;
    for (std::size_t i = 1; i < stops.size(); ++i) {
        const Color a = stops[i - 1].color;
        const Color b = stops[i].color;
        const double span = stops[i].offset - stops[i - 1].offset;
        const double levels = std::max<double>(
            std::max({std::abs(a.red - b.red), std::abs(a.green - b.green), std::abs(a.blue - b.blue)}),
            255 * std::abs(a.alpha - b.alpha));
        const auto count =
            static_cast<int>(std::ceil(std::clamp(levels / 2, span * fewestPerTurn, span * mostPerTurn)));
        const auto at = [&](int step) { return stops[i - 1].offset + span * step / count; };
        for (int step = 0; step < count; ++step)
            wedges.push_back({at(step), at(step + 1), edit::drawing::mixedColor(a, b, (step + 0.5) / count)});
    }
    return wedges;
}

/// The wedges overlap, and so must be opaque, because any viewer would show a seam where two only touch.
void writeWedges(Markup& out, const Gradient& gradient, const Rect& reach, Color (*colorOf)(Color))
{
    static constexpr double overlap = 1.0 / 90;
    const Rect box = gradient.transform.inverted().value_or(Transform{}).mapBounds(reach);
    // Enough for the outer edge of the widest wedge to clear the box.
    const double radius = 1.1 * (distance(gradient.end, box.centre()) + length({box.width(), box.height()}) / 2);
    const auto write = [&](double from, double to, Color color) {
        const auto rim = [&](double turns) { return gradient.end + direction(2 * std::numbers::pi * turns) * radius; };
        out.open("path");
        out.set("d", Path::polygon(std::array{gradient.end, rim(from), rim(to)}));
        out.set("fill", colorOf(color));
        out.close();
    };
    const std::vector<Wedge> wedges = wedgesOf(gradient);
    // Near the centre the wedges are thinner than a pixel, and this shows through them.
    out.open("rect");
    out.setBox(reach);
    out.set("fill", colorOf(wedges[wedges.size() / 2].color));
    out.close();
    out.open("g");
    out.setUnless("transform", gradient.transform, {});
    write(-overlap, overlap, wedges.back().color);
    for (const Wedge& wedge : wedges)
        write(wedge.from, std::min(wedge.to + overlap, 1.0), wedge.color);
    out.close();
}

void defineConicGradient(Markup& out, const Gradient& gradient, const Rect& reach)
{
    out.openDefinition("pattern", &gradient);
    out.setBox(reach);
    out.set("viewBox", std::array{reach.left, reach.top, reach.width(), reach.height()});
    out.set("patternUnits", "userSpaceOnUse");
    out.open("radialGradient");
    out.set("spandrel:kind", "conic");
    finishGradient(out, gradient);

    const bool fades =
        std::ranges::any_of(gradient.stops, [](const GradientStop& stop) { return stop.color.alpha < 1; });
    if (fades) {
        out.openDefinition("mask", &gradient.stops);
        writeWedges(out, gradient, reach, [](Color color) {
            const auto grey = static_cast<std::uint8_t>(std::lround(255 * color.alpha));
            return Color{grey, grey, grey};
        });
        out.close();
    }
    out.open("g");
    if (fades)
        out.set("mask", out.reference(&gradient.stops));
    writeWedges(out, gradient, reach, [](Color color) { return color; });
    out.close();
    out.close();
}

} // namespace

QHash<const Gradient*, Rect> conicReachesIn(const Document& document)
{
    QHash<const Gradient*, Rect> reaches;
    const auto measure = [&](const NodePtr& node) {
        forEachPaint(*node, [&](const Paint& paint) {
            const auto* gradient = std::get_if<GradientPtr>(&paint);
            if (gradient == nullptr || (*gradient)->kind != Gradient::Kind::Conic)
                return;
            // Viewers blur a tile's edge with the opposite one.
            const Rect box = ownBounds(*evaluate(document, node));
            Rect& reach = reaches[gradient->get()];
            reach = reach.united(box.grown(1 + std::max(box.width(), box.height()) / 20));
        });
    };
    forEachPart(document.root, nullptr, measure);
    forEachPart(document.symbols, nullptr, measure);
    return reaches;
}

void defineGradient(Markup& out, const Gradient& gradient, const Rect& reach)
{
    if (gradient.kind == Gradient::Kind::Conic && !gradient.stops.empty())
        return defineConicGradient(out, gradient, reach.isEmpty() ? Rect{0, 0, 1, 1} : reach);
    out.openDefinition(gradient.kind == Gradient::Kind::Linear ? "linearGradient" : "radialGradient", &gradient);
    finishGradient(out, gradient);
}

} // namespace spandrel::io::svg_export
