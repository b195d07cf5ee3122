#include "core/edit/perspective.h"

#include "core/edit/live_fills.h"
#include "core/scene/evaluate.h"

namespace spandrel::edit {
namespace {

Perspective currentPerspective(const Node& node)
{
    if (node.perspective)
        return *node.perspective;
    const Rect box = geometryBounds(evaluateAlone(node));
    return {box, box.corners()};
}

Quad mappedQuad(Quad quad, const Transform& transform)
{
    for (Point& corner : quad)
        corner = transform.map(corner);
    return quad;
}

} // namespace

std::optional<Quad> perspectiveCorners(const Located& place)
{
    if (evaluateAlone(*place.node).children() != nullptr)
        return std::nullopt;
    const Perspective perspective = currentPerspective(*place.node);
    if (!(perspective.source.width() > 0 && perspective.source.height() > 0))
        return std::nullopt;
    return mappedQuad(perspective.corners, place.toPage());
}

std::optional<Document> withPerspective(const Document& document, NodeKey key, const Quad& corners)
{
    const std::optional<Located> place = locate(document, key);
    const auto toOwn = place && perspectiveCorners(*place) ? place->toPage().inverted() : std::nullopt;
    if (!toOwn)
        return std::nullopt;
    const Perspective perspective{currentPerspective(*place->node).source, mappedQuad(corners, *toOwn)};
    if (!Homography::onto(perspective.source, perspective.corners))
        return std::nullopt;
    // A warped fill no longer lies in the region that it would follow.
    return withEdited(withFillsFrozen(document, {key}), {key}, [&](Node& node, const Located&) {
        node.perspective = std::make_shared<const Perspective>(perspective);
    });
}

Document withoutPerspective(const Document& document, const KeySet& keys)
{
    return withEdited(document, keys, [](Node& node, const Located&) { node.perspective = nullptr; });
}

} // namespace spandrel::edit
