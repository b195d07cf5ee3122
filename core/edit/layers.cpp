#include "core/edit/layers.h"

#include <QCoreApplication>

namespace spandrel::edit {
namespace {

NodePtr withFlagThroughout(const NodePtr& node, bool Node::*flag, bool value)
{
    const auto descend = [&](const NodePtr& child) { return withFlagThroughout(child, flag, value); };
    const NodePtr inner = node->group() != nullptr ? withEachChild(node, descend) : node;
    return (*node).*flag == value ? inner : edited(inner, [&](Node& copy) { copy.*flag = value; });
}

/// A layer that does nothing to what is added to it. If it did, its objects go into a group that does so instead.
NodePtr asNeutralLayer(const NodePtr& layer)
{
    if (!changesItsChildrensLook(*layer))
        return layer;
    const NodePtr group = edited(layer, [](Node& copy) {
        std::get<Group>(copy.content).isLayer = false;
        copy.key = newNodeKey();
        copy.id.clear();
        copy.locked = false;
    });
    return makeNode({.content = Group{layer->group()->children.empty() ? NodeList{} : NodeList{group}, true},
                     .key = layer->key,
                     .id = layer->id,
                     .name = layer->name,
                     .locked = layer->locked});
}

} // namespace

Restructured withNewLayer(const Document& document, NodeKey layer)
{
    const NodeList& layers = document.layers();
    QString name;
    const auto hasName = [&](const NodePtr& other) { return other->name == name; };
    for (std::size_t number = layers.size() + 1; name.isEmpty() || std::any_of(layers.begin(), layers.end(), hasName);)
        name = QCoreApplication::translate("Edit", "Layer %1").arg(number++);
    const auto below = locate(document, layer);
    const bool known = below && below->parent == document.root->key;
    const NodePtr added = makeLayer(name);
    return {withInserted(document, document.root->key, std::array{added}, known ? below->index + 1 : onTop),
            {added->key}};
}

NodeKey neighbouringLayer(const Document& document, NodeKey layer, int steps)
{
    const NodeList& layers = document.layers();
    const auto found = std::find_if(layers.begin(), layers.end(), [&](const NodePtr& at) { return at->key == layer; });
    const std::ptrdiff_t index = std::distance(layers.begin(), found) + steps;
    if (found == layers.end() || index < 0 || index >= std::ssize(layers))
        return 0;
    return layers[static_cast<std::size_t>(index)]->key;
}

Document withLayerMergedDown(const Document& document, NodeKey layer)
{
    const NodeKey below = neighbouringLayer(document, layer, -1);
    if (below == 0)
        return document;
    const Document demoted = withEdited(
        document, {layer}, [](Node& node, const Located&) { std::get<Group>(node.content).isLayer = false; });
    const Document ready =
        rewritten(demoted, {below}, [](const Located& place) { return std::vector{asNeutralLayer(place.node)}; });
    const Document moved = withMoved(ready, {layer}, below);
    return changesItsChildrensLook(*locate(document, layer)->node) ? moved : withUngrouped(moved, {layer}).document;
}

Document withAllShown(const Document& document)
{
    Document result = document;
    result.root = withFlagThroughout(document.root, &Node::visible, true);
    return result;
}

Document withAllUnlocked(const Document& document)
{
    Document result = document;
    result.root = withFlagThroughout(document.root, &Node::locked, false);
    return result;
}

} // namespace spandrel::edit
