#include "core/edit/tracing/outline_to_strokes.h"

#include "core/document/failure.h"
#include "core/edit/tracing/line_shapes.h"
#include "core/geometry/cancellation.h"
#include "core/geometry/inside.h"
#include "core/geometry/overlay/overlay.h"
#include "core/scene/render.h"
#include "core/trace/polyline.h"

#include <QCoreApplication>

namespace spandrel::edit::tracing {
namespace {

/// A shape is drawn so that its lines are this many pixels wide, as far as the most pixels allow.
constexpr double drawnWidth = 10;
constexpr double mostDrawnPixels = 16e6;

/// The mean width of a shape that is at least a few times as long.
std::optional<double> lineWidthOf(const Shape& shape)
{
    const Rect box = shape.path.bounds();
    if (!(box.width() > 0 && box.height() > 0))
        return std::nullopt;
    const Polylines outline = flatten(shape.path, (box.width() + box.height()) / 20'000);
    double area = 0;
    double perimeter = 0;
    for (const Ring& ring : overlay::toArea(overlay::polygonsOf({outline.rings(), shape.style.fillRule})).rings) {
        area += signedArea(ring);
        perimeter += trace::lengthOf(ring) + distance(ring.back(), ring.front());
    }
    return area > 0 && 2 * area / perimeter < perimeter / 12 ? std::optional(2 * area / perimeter) : std::nullopt;
}

/// Empty if the shape is no line.
std::vector<Shape> strokesOf(const Shape& shape)
{
    const auto width = paints(shape.style.fill) && !hasStroke(shape.style) ? lineWidthOf(shape) : std::nullopt;
    if (!width)
        return {};
    const Rect box = shape.path.bounds().grown(*width);
    const double scale = std::min({drawnWidth / *width, std::sqrt(mostDrawnPixels / (box.width() * box.height())),
                                   30'000 / std::max(box.width(), box.height())});
    const Transform toPixels = Transform::scaling(scale, scale) * Transform::translation({-box.left, -box.top});
    const View view{toPixels,
                    {0, 0, static_cast<int>(box.width() * scale) + 1, static_cast<int>(box.height() * scale) + 1}};
    const ItemPtr item = evaluate(Document{}, makeShape(shape.path, {.fillRule = shape.style.fillRule}));
    const Bitmap drawn = raster::renderBitmap(displayList(item, {}, view).items, {}, view.area);
    trace::InkMap ink{drawn.width, drawn.height, std::vector<std::uint8_t>(drawn.pixels.size())};
    std::ranges::transform(drawn.pixels, ink.cover.begin(),
                           [](std::uint32_t argb) { return static_cast<std::uint8_t>(argb >> 24); });

    std::vector<Shape> strokes =
        shapesOfLines(trace::centreLinesOf(trace::sharpened(ink), 1, [](double) {}), shape.style.fill);
    transformShapes(strokes, *toPixels.inverted());
    for (Shape& stroke : strokes)
        (paints(stroke.style.fill) ? stroke.style.fillOpacity : stroke.style.strokeOpacity) = shape.style.fillOpacity;
    return strokes;
}

NodePtr asStrokes(const NodePtr& node)
{
    stopIfCancelled();
    if (node->locked || !node->visible)
        return node;
    if (node->group() != nullptr)
        return withEachChild(node, asStrokes);
    std::vector<Shape> strokes = node->shape() != nullptr ? strokesOf(*node->shape()) : std::vector<Shape>{};
    return strokes.empty() ? node : withShapes(node, std::move(strokes));
}

} // namespace

Restructured withOutlinesAsStrokes(const Document& document, const KeySet& keys)
{
    bool changed = false;
    const Document result = rewritten(document, keys, [&](const Located& place) {
        const NodePtr strokes = place.locked ? place.node : asStrokes(place.node);
        changed = changed || strokes != place.node;
        return std::vector{strokes};
    });
    if (!changed)
        throw Failure(QCoreApplication::translate(
            "Edit", "There is no outline of a line: a long, thin shape that is filled, unlocked and has no stroke."));
    return {result, keys};
}

} // namespace spandrel::edit::tracing
