#include "core/edit/restyle.h"

#include "core/document/parts.h"
#include "core/edit/copies.h"
#include "core/edit/structure.h"
#include "core/scene/evaluate.h"

namespace spandrel::edit {
namespace {

StyleOwner styleOwnerOf(const Item& leaf, const Transform& toPage)
{
    const double scale = toPage.meanScale();
    return {leafBox(leaf), scale > 0 ? scale : 1};
}

NodePtr restyled(const NodePtr& node, const Transform& parentToPage, const Swatches& swatches,
                 const StyleChange& change)
{
    const Transform toPage = parentToPage * node->transform;
    if (node->group() != nullptr)
        return withEachChild(node, [&](const NodePtr& child) { return restyled(child, toPage, swatches, change); });
    Node copy = *node;
    bool changed = false;
    forEachStyle(copy, [&](Style& style) {
        const Style before = style = swatches.resolved(style);
        change(style, styleOwnerOf(evaluateAlone(*node), toPage));
        changed = changed || style != before;
    });
    return changed ? makeNode(std::move(copy)) : node;
}

/// Stops once `visit` returns true, and says whether it did.
bool visitStyledLeaves(const Item& item, const Transform& toPage,
                       const std::function<bool(const Style&, const Item&, const Transform&)>& visit)
{
    if (const Items* children = item.children())
        return children->any(
            [&](const Item& child) { return visitStyledLeaves(child, toPage * child.appearance.transform, visit); });
    if (const Text* text = item.text())
        return !text->runs.empty() && visit(text->runs.front().style, item, toPage);
    return item.shape() != nullptr && visit(item.shape()->style, item, toPage);
}

/// Equal for paints that look alike: a gradient counts by its stops, wherever it lies.
std::string paintSignature(const Style& style, PaintRole role)
{
    const auto spell = [](Color color) { return ' ' + std::to_string(argbOf(color)); };
    const Paint& paint = paintIn(style, role);
    std::string signature = std::to_string(paint.index());
    if (std::holds_alternative<Color>(paint)) {
        signature += spell(*mainColor(style, role));
    } else if (const auto* gradient = std::get_if<GradientPtr>(&paint)) {
        for (const GradientStop& stop : (*gradient)->stops)
            signature += spell(stop.color);
    } else if (const auto* vertices = std::get_if<VertexColorsPtr>(&paint)) {
        for (const Color& color : (*vertices)->colors)
            signature += spell(color);
    } else if (const auto* pattern = std::get_if<PatternPtr>(&paint); pattern != nullptr && (*pattern)->content) {
        signature += std::to_string((*pattern)->content->key);
    }
    return signature;
}

} // namespace

const Style* leadingStyle(const Node& node)
{
    if (const Shape* shape = node.shape())
        return &shape->style;
    const Text* text = node.text();
    return text != nullptr && !text->runs.empty() ? &text->runs.front().style : nullptr;
}

Document withRestyled(const Document& document, const KeySet& keys, const StyleChange& change)
{
    return rewrittenWithOriginals(document, keys, [&](const Located& place) {
        return restyled(place.node, place.parentToPage, document.swatches, change);
    });
}

std::optional<OwnedStyle> firstStyle(const Document& document, const KeySet& keys)
{
    std::optional<OwnedStyle> found;
    const auto take = [&](const Style& style, const Item& leaf, const Transform& toPage) {
        found = {document.swatches.resolved(style), styleOwnerOf(leaf, toPage)};
        return true;
    };
    for (const Located& place : locateAll(document, keys)) {
        if (visitStyledLeaves(*evaluate(document, place.node), place.toPage(), take))
            break;
    }
    return found;
}

std::optional<Color> mainColor(const Style& style, PaintRole role)
{
    const Paint& paint = paintIn(style, role);
    std::optional<Color> color;
    if (const auto* flat = std::get_if<Color>(&paint))
        color = *flat;
    else if (const auto* gradient = std::get_if<GradientPtr>(&paint);
             gradient != nullptr && !(*gradient)->stops.empty())
        color = (*gradient)->stops.front().color;
    else if (const auto* shaded = std::get_if<VertexColorsPtr>(&paint); shaded != nullptr && !(*shaded)->colors.empty())
        color = (*shaded)->colors.front();
    if (color)
        color->alpha *= role == PaintRole::Fill ? style.fillOpacity : style.strokeOpacity;
    return color;
}

void setFlatColor(Style& style, PaintRole role, Color color)
{
    paintIn(style, role) = color;
    (role == PaintRole::Fill ? style.fillOpacity : style.strokeOpacity) = 1;
}

Paint asGradient(const Paint& paint, Gradient::Kind kind, Color color, const Rect& box)
{
    Gradient gradient{.kind = kind, .stops = {{0, color}, {1, color.withAlpha(0)}}};
    if (const auto* old = std::get_if<GradientPtr>(&paint)) {
        if ((*old)->kind == kind)
            return paint;
        gradient.stops = (*old)->stops;
        gradient.spread = (*old)->spread;
    }
    const Rect area = box.isEmpty() ? Rect{0, 0, 1, 1} : box;
    const Point centre = area.centre();
    if (kind != Gradient::Kind::Linear) {
        gradient.start = gradient.end = centre;
        gradient.endRadius = std::max(area.width(), area.height()) / 2;
    } else {
        const Point reach = area.width() > 0 ? Point{area.width() / 2, 0} : Point{0, area.height() / 2};
        gradient.start = centre - reach;
        gradient.end = centre + reach;
    }
    return std::make_shared<const Gradient>(std::move(gradient));
}

KeySet paintedAlike(const Document& document, const KeySet& keys, PaintRole role)
{
    const auto signature = [&](const Style& style) { return paintSignature(document.swatches.resolved(style), role); };
    std::unordered_set<std::string> wanted;
    for (const Located& place : outermost(document, keys)) {
        visitStyledLeaves(*evaluate(document, place.node), {}, [&](const Style& style, const Item&, const Transform&) {
            wanted.insert(signature(style));
            return false;
        });
    }
    KeySet alike;
    forEachNode(document, [&](const Located& place) {
        const Style* style = leadingStyle(*place.node);
        if (style != nullptr && place.visible && !place.locked && wanted.contains(signature(*style)))
            alike.insert(place.node->key);
    });
    return alike;
}

} // namespace spandrel::edit
