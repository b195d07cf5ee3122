#include "core/edit/fragment.h"

#include "core/document/render.h"
#include "core/edit/live_fills.h"
#include "core/edit/transform.h"

namespace spandrel::edit {
namespace {

NodePtr withoutLayers(const NodePtr& node)
{
    if (!node->isLayer())
        return node;
    return edited(node, [](Node& copy) {
        copy.content = Group{copy.group()->children.mapped(withoutLayers)};
        copy.locked = false;
    });
}

KeySet layerKeys(const Document& document)
{
    KeySet keys;
    for (const NodePtr& layer : document.layers())
        keys.insert(layer->key);
    return keys;
}

} // namespace

Document fragmentOf(const Document& document, const KeySet& keys)
{
    std::vector<NodePtr> nodes;
    for (const Located& place : outermost(document, keys))
        nodes.push_back(reparented(place, {}));
    return {.width = document.width,
            .height = document.height,
            .root = makeGroup(std::array{makeLayer({}, nodes)}),
            .rendering = document.rendering};
}

std::vector<NodePtr> objectsOf(const Document& document)
{
    std::vector<NodePtr> nodes;
    const Document frozen = withFillsFrozen(document, layerKeys(document));
    const NodePtr& first = frozen.layers()[0];
    if (frozen.layers().size() == 1 && !changesItsChildrensLook(*first)) {
        for (const NodePtr& child : first->group()->children)
            nodes.push_back(reparented({.node = child, .parentToPage = first->transform}, {}));
    } else {
        nodes = frozen.layers().toVector();
    }
    for (NodePtr& node : nodes)
        node = withoutLayers(duplicated(node));
    return nodes;
}

Document withPageFitted(const Document& document)
{
    const Rect box = drawnArea(document);
    if (!(box.width() > 0 && box.height() > 0))
        return document;
    const Point corner = box.topLeft();
    Document result = withTransformed(document, layerKeys(document), Transform::translation(-corner));
    result.width = std::min(box.width(), Document::largestSide);
    result.height = std::min(box.height(), Document::largestSide);
    for (Guide& guide : result.guides)
        guide.position -= guide.vertical ? corner.x : corner.y;
    return result;
}

} // namespace spandrel::edit
