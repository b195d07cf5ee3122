#include "core/edit/drawing/gradient_editing.h"

#include "core/document/parts.h"
#include "core/edit/hit_test.h"
#include "core/geometry/edge.h"

#include <numbers>

namespace spandrel::edit::drawing {
namespace {

void collectPaintable(const Located& place, std::vector<Located>& leaves)
{
    const Node& node = *place.node;
    if (place.locked || node.locked || !node.visible)
        return;
    if (const Group* group = node.group())
        for (const NodePtr& child : group->children)
            collectPaintable({.node = child, .parent = node.key, .layer = place.layer, .parentToPage = place.toPage()},
                             leaves);
    else if (leadingStyle(node) != nullptr)
        leaves.push_back(place);
}

std::size_t insertStop(Gradient& gradient, const GradientStop& stop)
{
    const auto place = std::ranges::upper_bound(gradient.stops, stop.offset, {}, &GradientStop::offset);
    const auto index = static_cast<std::size_t>(place - gradient.stops.begin());
    gradient.stops.insert(place, stop);
    return index;
}

} // namespace

std::vector<Located> paintableLeaves(std::span<const Located> objects)
{
    std::vector<Located> leaves;
    for (const Located& object : objects)
        collectPaintable(object, leaves);
    return leaves;
}

Transform paintToPage(const Located& leaf)
{
    return leaf.node->perspective ? ownToPage(leaf).near(leaf.node->perspective->source.centre()) : leaf.toPage();
}

Document withPaintsOnPage(const Document& document, const KeySet& leaves, PaintRole role,
                          const std::function<Paint(const Located&)>& paintFor)
{
    return withEdited(document, leaves, [&](Node& node, const Located& leaf) {
        const Paint paint = transformed(paintFor(leaf), paintToPage(leaf).inverted().value_or(Transform{}));
        forEachStyle(node, [&](Style& style) { paintIn(style, role) = paint; });
    });
}

std::optional<Gradient> gradientOnPage(const Document& document, const Located& leaf, PaintRole role)
{
    const Style style = document.swatches.resolved(*leadingStyle(*leaf.node));
    const auto* own = std::get_if<GradientPtr>(&paintIn(style, role));
    if (own == nullptr || (*own)->stops.empty())
        return std::nullopt;
    Gradient gradient = **own;
    gradient.transform = paintToPage(leaf) * gradient.transform;
    return gradient;
}

Document withGradients(const Document& document, const KeySet& leaves, PaintRole role,
                       const std::function<Gradient(const Located&)>& gradientFor)
{
    return withPaintsOnPage(document, leaves, role,
                            [&](const Located& leaf) { return std::make_shared<const Gradient>(gradientFor(leaf)); });
}

Transform frameOfAxis(const GradientAxis& axis)
{
    const Point run = axis.to - axis.from;
    return {run.x, run.y, -run.y, run.x, axis.from.x, axis.from.y};
}

GradientAxis axisOf(const Gradient& gradient)
{
    if (gradient.kind == Gradient::Kind::Linear)
        return {gradient.transform.map(gradient.start), gradient.transform.map(gradient.end)};
    return {gradient.transform.map(gradient.end), gradient.transform.map(gradient.end + Point{gradient.endRadius, 0})};
}

void setAxis(Gradient& gradient, const GradientAxis& axis)
{
    const auto fromOld = frameOfAxis(axisOf(gradient)).inverted();
    if (fromOld && frameOfAxis(axis).inverted())
        gradient.transform = frameOfAxis(axis) * *fromOld * gradient.transform;
}

Point pointAtOffset(const Gradient& gradient, double offset)
{
    if (gradient.kind == Gradient::Kind::Conic)
        return gradient.transform.map(gradient.end + direction(2 * std::numbers::pi * offset) * gradient.endRadius);
    const auto [from, to] = axisOf(gradient);
    return lerp(from, to, offset);
}

double offsetNear(const Gradient& gradient, Point point)
{
    if (gradient.kind == Gradient::Kind::Conic) {
        const Point ray = gradient.transform.inverted().value_or(Transform{}).map(point) - gradient.end;
        const double turns = std::atan2(ray.y, ray.x) / (2 * std::numbers::pi);
        return turns - std::floor(turns);
    }
    const auto [from, to] = axisOf(gradient);
    return std::clamp(shareAlong(from, to, point), 0.0, 1.0);
}

Gradient gradientAlong(const GradientAxis& axis, Gradient::Kind kind, const Style& style, PaintRole role)
{
    const bool linear = kind == Gradient::Kind::Linear;
    Gradient gradient{
        .kind = kind, .end = {linear ? 1.0 : 0.0, 0}, .endRadius = linear ? 0.0 : 1.0, .transform = frameOfAxis(axis)};
    const Paint& paint = paintIn(style, role);
    if (const auto* old = std::get_if<GradientPtr>(&paint); old != nullptr && !(*old)->stops.empty()) {
        gradient.stops = (*old)->stops;
        gradient.spread = (*old)->spread;
        return gradient;
    }
    const Color color = std::holds_alternative<Color>(paint) ? std::get<Color>(paint) : Color::white();
    const bool light = std::max({color.red, color.green, color.blue}) > 127;
    gradient.stops = {{0, color},
                      {1, mixedColor(color, (light ? Color::black() : Color::white()).withAlpha(color.alpha), 0.55)}};
    return gradient;
}

Color mixedColor(Color from, Color to, double share)
{
    const auto mix = [&](std::uint8_t a, std::uint8_t b) {
        return static_cast<std::uint8_t>(std::lround(a + (b - a) * share));
    };
    return {mix(from.red, to.red), mix(from.green, to.green), mix(from.blue, to.blue),
            std::lerp(from.alpha, to.alpha, static_cast<float>(share))};
}

std::size_t addStop(Gradient& gradient, double offset)
{
    offset = std::clamp(offset, 0.0, 1.0);
    const std::vector<GradientStop>& stops = gradient.stops;
    const auto next = std::ranges::upper_bound(stops, offset, {}, &GradientStop::offset);
    const GradientStop& left = next == stops.begin() ? *next : *(next - 1);
    const GradientStop& right = next == stops.end() ? left : *next;
    const double share = &left == &right ? 0 : (offset - left.offset) / (right.offset - left.offset);
    return insertStop(gradient, {offset, mixedColor(left.color, right.color, share)});
}

std::size_t moveStop(Gradient& gradient, std::size_t index, double offset)
{
    const Color color = gradient.stops[index].color;
    gradient.stops.erase(gradient.stops.begin() + static_cast<std::ptrdiff_t>(index));
    return insertStop(gradient, {std::clamp(offset, 0.0, 1.0), color});
}

void reverseStops(Gradient& gradient)
{
    std::ranges::reverse(gradient.stops);
    for (GradientStop& stop : gradient.stops)
        stop.offset = 1 - stop.offset;
}

} // namespace spandrel::edit::drawing
