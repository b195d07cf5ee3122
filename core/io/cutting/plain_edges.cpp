#include "core/io/cutting/plain_edges.h"

#include "core/document/parts.h"
#include "core/document/shown_image.h"
#include "core/geometry/fit/curve_fit.h"
#include "core/trace/ink_rings.h"

#include <QRgb>

namespace spandrel::io::cutting {
namespace {

/// Nothing if all of it is solid, or none.
std::optional<trace::InkMap> solidPartOf(const Bitmap& bitmap)
{
    trace::InkMap solid{bitmap.width, bitmap.height};
    solid.cover.reserve(bitmap.pixels.size());
    std::array<std::size_t, 3> sums{};
    std::size_t count = 0;
    for (const std::uint32_t pixel : bitmap.pixels) {
        solid.cover.push_back(static_cast<std::uint8_t>(qAlpha(pixel)));
        if (qAlpha(pixel) < 128)
            continue;
        const Color color = colorOfArgb(pixel);
        sums = {sums[0] + color.red, sums[1] + color.green, sums[2] + color.blue};
        ++count;
    }
    if (count == 0 || count == bitmap.pixels.size())
        return std::nullopt;
    const auto mean = [&](std::size_t sum) { return static_cast<std::uint8_t>(sum / count); };
    solid.color = {mean(sums[0]), mean(sums[1]), mean(sums[2])};
    return solid;
}

NodePtr cutOut(const NodePtr& node)
{
    const Image* image = node->image();
    const auto solid = image != nullptr ? solidPartOf(shownData(*image)->bitmap) : std::nullopt;
    if (!solid)
        return node;
    std::vector<Subpath> outlines;
    // Within half a pixel, so that the steps of a hard edge are not cut.
    for (const Ring& ring : trace::ringsOf(*solid))
        outlines.push_back(fit::fitCurve(ring, true, {.tolerance = 0.5, .cornerAngle = 1}));
    const Transform toFrame = Transform::fitting(Rect::fromSize(0, 0, solid->width, solid->height), image->frame);
    return withShapes(node, {{Path::fromSubpaths(outlines).transformed(toFrame), {.fill = solid->color}}});
}

bool isGlow(const Shape& shape)
{
    const auto* paint = std::get_if<GradientPtr>(&shape.style.fill);
    const Gradient* gradient = paint != nullptr ? paint->get() : nullptr;
    if (gradient == nullptr || gradient->kind != Gradient::Kind::Radial || gradient->spread != Spread::Pad ||
        gradient->stops.empty() || gradient->stops.back().color.alpha > 0.01F)
        return false;
    const Rect box = shape.path.transformed(gradient->transform.inverted().value_or(Transform{})).bounds();
    // It may be cut off on one side, as by a horizon.
    return std::max(box.width(), box.height()) >= 1.9 * gradient->endRadius * gradient->stops.back().offset;
}

/// It stays out of masks, where a glow is what lets the art through.
NodePtr withoutGlows(const NodePtr& node)
{
    if (node->group() != nullptr)
        return withEachChild(node, withoutGlows);
    if (node->shape() == nullptr || !isGlow(*node->shape()))
        return node;
    return edited(node, [](Node& copy) { std::get<Shape>(copy.content).style.fill = NoPaint{}; });
}

} // namespace

Document withPlainEdges(Document document)
{
    document.background = Color::transparent();
    for (NodePtr* tree : {&document.root, &document.symbols})
        *tree = withEachPart(withoutGlows(*tree), nullptr, cutOut);
    return document;
}

} // namespace spandrel::io::cutting
