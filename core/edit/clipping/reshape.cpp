#include "core/edit/clipping/reshape.h"

#include "core/document/failure.h"
#include "core/geometry/cancellation.h"
#include "core/scene/leaves.h"

#include <QCoreApplication>
#include <unordered_map>

namespace spandrel::edit::clipping {

std::vector<Located> editableNodes(const Document& document, const KeySet& keys)
{
    std::vector<Located> places = outermost(document, keys);
    if (places.empty())
        throw Failure(QCoreApplication::translate("Clipping", "Select something first."));
    if (std::ranges::any_of(places, &Located::locked))
        throw Failure(QCoreApplication::translate("Clipping", "An object or its layer is locked. Unlock it first."));
    return places;
}

std::vector<Located> editableLeaves(const Document& document, const KeySet& keys)
{
    std::vector<Located> leaves;
    const std::function<void(const Located&)> collect = [&](const Located& place) {
        if (!place.visible || place.locked)
            return;
        if (place.node->group() == nullptr) {
            leaves.push_back(place);
            return;
        }
        std::size_t index = 0;
        for (const NodePtr& child : place.node->group()->children)
            collect(childOf(place, child, index++));
    };
    std::ranges::for_each(editableNodes(document, keys), collect);
    return leaves;
}

std::vector<Located> unlockedLeavesIn(const Document& document, const Rect& area, const KeySet& scope)
{
    std::unordered_map<NodeKey, bool> groupsInScope;
    const auto isInScope = [&](const Located& leaf) {
        if (scope.empty() || scope.contains(leaf.layer) || scope.contains(leaf.node->key))
            return true;
        const auto [entry, isNew] = groupsInScope.try_emplace(leaf.parent, false);
        if (isNew && leaf.parent != leaf.layer)
            entry->second = std::ranges::any_of(lineage(document, leaf.parent),
                                                [&](const Located& group) { return scope.contains(group.node->key); });
        return entry->second;
    };
    std::vector<Located> leaves;
    forEachLeafIn(document, area, [&](const PlacedItem& item) {
        // A linked copy comes once for each of its parts.
        const Located& leaf = item.place;
        if (!leaf.locked && isInScope(leaf) && (leaves.empty() || leaves.back().node != leaf.node))
            leaves.push_back(leaf);
    });
    return leaves;
}

Document withLeavesReplaced(const Document& document, const KeySet& keys, const LeafChange& change)
{
    KeySet bereft;
    Document result = rewritten(document, keys, [&](const Located& leaf) {
        const NodePtr node = change(leaf);
        if (!node && leaf.parent != leaf.layer)
            bereft.insert(leaf.parent);
        return listOf(node);
    });
    if (bereft.empty())
        return result;
    KeySet emptied;
    for (const Located& group : locateAll(result, bereft))
        if (group.node->group()->children.empty() && !group.node->isLayer())
            emptied.insert(group.node->key);
    return withLeavesReplaced(result, emptied, [](const Located&) { return nullptr; });
}

std::vector<NodePtr> asObjects(const NodePtr& leaf, std::vector<Shape> shapes, KeySet& made)
{
    if (shapes.empty())
        return {leaf};
    const NodePtr blank = edited(leaf, [](Node& copy) { copy.content = Shape{}; });
    std::vector<NodePtr> nodes;
    for (Shape& shape : shapes) {
        nodes.push_back(
            edited(nodes.empty() ? blank : duplicated(blank), [&](Node& copy) { copy.content = std::move(shape); }));
        made.insert(nodes.back()->key);
    }
    return nodes;
}

NodePtr reshapedLeaf(const NodePtr& leaf, const std::function<Reshaped(const Shape&)>& change)
{
    std::vector<Shape> shapes;
    bool changed = false;
    for (const Shape& shape : shapesOf(*leaf)) {
        stopIfCancelled();
        Reshaped reshaped = change(shape);
        changed = changed || reshaped;
        if (reshaped)
            std::ranges::move(*reshaped, std::back_inserter(shapes));
        else
            shapes.push_back(shape);
    }
    if (!changed)
        return leaf;
    std::erase_if(shapes, [](const Shape& shape) { return shape.path.isEmpty(); });
    if (shapes.empty())
        return nullptr;
    return withShapes(leaf, std::move(shapes));
}

std::vector<NodePtr> listOf(const NodePtr& node) { return node ? std::vector{node} : std::vector<NodePtr>{}; }

Shape withPath(const Shape& shape, Path path)
{
    Shape result{std::move(path), shape.style};
    for (Paint* paint : {&result.style.fill, &result.style.stroke})
        if (const auto* shaded = std::get_if<VertexColorsPtr>(paint); shaded != nullptr && !(*shaded)->colors.empty())
            *paint = Color((*shaded)->colors.front());
    return result;
}

} // namespace spandrel::edit::clipping
