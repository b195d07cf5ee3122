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
    if (!changesItsContentsLook(*layer))
        return layer;
    const NodePtr group = edited(layer, [&](Node& copy) {
        copy.content = Group{layer->group()->children};
        copy.key = newNodeKey();
        copy.id.clear();
        copy.locked = false;
    });
    Group content = *layer->group();
    if (!content.children.empty())
        content.children = NodeList{group};
    return makeNode(
        {.content = content, .key = layer->key, .id = layer->id, .name = layer->name, .locked = layer->locked});
}

bool isReference(const NodePtr& layer) { return layer->group() != nullptr && layer->group()->isReference; }
bool isClipped(const NodePtr& layer) { return layer->group() != nullptr && layer->group()->clipsToBelow; }

bool isFill(const NodePtr& node)
{
    const Shape* shape = node->shape();
    return shape != nullptr &&
           (std::holds_alternative<LiveFill>(shape->form) || std::holds_alternative<PixelFill>(shape->form));
}

bool hasLayerNamed(const Document& document, const QString& name)
{
    const NodeList& layers = document.layers();
    return std::any_of(layers.begin(), layers.end(), [&](const NodePtr& layer) { return layer->name == name; });
}

/// `pattern` with the first number from `number` on that gives a new name.
QString unusedName(const Document& document, const QString& pattern, std::size_t number)
{
    while (hasLayerNamed(document, pattern.arg(number)))
        ++number;
    return pattern.arg(number);
}

/// Whether it has paper of its own, which would hide colour below it.
bool hasPaper(const NodePtr& node)
{
    if (const Group* group = node->group())
        return std::any_of(group->children.begin(), group->children.end(), hasPaper);
    const Shape* shape = node->shape();
    return node->image() != nullptr || (shape != nullptr && shape->style.fill == Paint(Color::white()));
}

/// The layer with its clip to the layer below made into a mask, which looks the same wherever the layer stands.
Document withClipAsMask(const Document& document, NodeKey layer)
{
    const Located place = *locate(document, layer);
    std::size_t index = place.index;
    while (index > 0 && isClipped(document.layers()[index]))
        --index;
    if (index == place.index)
        return document;
    const NodePtr base = edited(duplicated(document.layers()[index]), [&](Node& copy) {
        copy.content = Group{copy.group()->children};
        copy.transform = place.node->transform.inverted().value_or(Transform{}) * copy.transform;
    });
    const NodePtr unmasked = place.node->mask.content ? asNeutralLayer(place.node) : place.node;
    return rewritten(document, {layer}, [&](const Located&) {
        return std::vector{edited(unmasked, [&](Node& copy) {
            std::get<Group>(copy.content).clipsToBelow = false;
            copy.mask = {base, Mask::Kind::Alpha};
        })};
    });
}

} // namespace

Restructured withNewLayer(const Document& document, NodeKey layer)
{
    const NodeList& layers = document.layers();
    const auto below = locate(document, layer);
    const std::size_t index = below && below->parent == document.root->key ? below->index + 1 : layers.size();
    const NodePtr added =
        makeNode({.content = Group{.isLayer = true, .clipsToBelow = index < layers.size() && isClipped(layers[index])},
                  .name = unusedName(document, QCoreApplication::translate("Edit", "Layer %1"), layers.size() + 1)});
    return {withInserted(document, document.root->key, std::array{added}, index), {added->key}};
}

NodeKey inkLayer(const Document& document, NodeKey current)
{
    NodeKey ink = current;
    for (const NodePtr& layer : document.layers()) {
        const Group* group = layer->group();
        if (group == nullptr || std::all_of(group->children.begin(), group->children.end(), isFill))
            continue;
        if (layer->key == current)
            return current;
        if (layer->visible)
            ink = layer->key;
    }
    return ink;
}

Restructured withColourLayer(const Document& document, NodeKey ink)
{
    Document result = document;
    std::vector<NodePtr> fills;
    if (!hasReferenceLayer(document)) {
        result = withEdited(document, {ink}, [&](Node& layer, const Located& place) {
            Group& group = std::get<Group>(layer.content);
            group.isReference = true;
            if (layer.locked || changesItsContentsLook(layer))
                return;
            for (auto child = group.children.begin(); child != group.children.end() && isFill(*child); ++child)
                fills.push_back(reparented(childOf(place, *child, fills.size()), {}));
            group.children = group.children.spliced(0, fills.size(), {});
            if (place.index == 0 && std::any_of(group.children.begin(), group.children.end(), hasPaper))
                layer.blend = BlendMode::Multiply;
        });
    }
    QString name = QCoreApplication::translate("Edit", "Colour");
    if (hasLayerNamed(document, name))
        name = unusedName(document, name + " %1", 2);
    const NodePtr added = makeLayer(name, fills);
    const NodeList& layers = result.layers();
    auto index = static_cast<std::size_t>(
        std::distance(layers.begin(), std::find_if(layers.begin(), layers.end(), isReference)));
    while (index > 0 && index < layers.size() && isClipped(layers[index]))
        --index;
    return {withInserted(result, result.root->key, std::array{added}, index), {added->key}};
}

bool hasReferenceLayer(const Document& document)
{
    return std::any_of(document.layers().begin(), document.layers().end(), isReference);
}

Document withLayerFlag(const Document& document, NodeKey layer, bool Group::*flag, bool value)
{
    return withEdited(document, {layer},
                      [&](Node& node, const Located&) { std::get<Group>(node.content).*flag = value; });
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
    const NodePtr upper = locate(document, layer)->node;
    const NodePtr lower = locate(document, below)->node;
    Document result = document;
    if (isClipped(upper) != isClipped(lower))
        result = withClipAsMask(document, isClipped(upper) ? layer : below);
    if (isReference(upper))
        result = withLayerFlag(result, below, &Group::isReference, true);
    const bool staysGrouped = changesItsContentsLook(*locate(result, layer)->node);
    result =
        withEdited(result, {layer}, [](Node& node, const Located&) { node.content = Group{node.group()->children}; });
    result = rewritten(result, {below}, [](const Located& place) { return std::vector{asNeutralLayer(place.node)}; });
    result = withMoved(result, {layer}, below);
    return staysGrouped ? result : withUngrouped(result, {layer}).document;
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
