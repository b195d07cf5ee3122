#include "core/edit/layers.h"

#include <QCoreApplication>

namespace spandrel {
namespace {

NodePtr withFlagThroughout(const NodePtr& node, bool Node::*flag, bool value)
{
    std::vector<NodeList::Replacement> replacements;
    if (const Group* group = node->group()) {
        std::size_t index = 0;
        for (const NodePtr& child : group->children) {
            if (NodePtr changed = withFlagThroughout(child, flag, value); changed != child)
                replacements.push_back({index, {std::move(changed)}});
            ++index;
        }
    }
    if (replacements.empty() && (*node).*flag == value)
        return node;
    return edited(node, [&](Node& copy) {
        copy.*flag = value;
        if (auto* group = std::get_if<Group>(&copy.content))
            group->children = group->children.replaced(replacements);
    });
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
    const Document moved = withMoved(demoted, {layer}, below);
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

} // namespace spandrel
