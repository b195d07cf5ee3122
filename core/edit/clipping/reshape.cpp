#include "core/edit/clipping/reshape.h"

#include "core/document/failure.h"

#include <QCoreApplication>

namespace spandrel {

std::vector<Located> editableNodes(const Document& document, const KeySet& keys)
{
    std::vector<Located> places = outermost(document, keys);
    if (places.empty())
        throw Failure(QCoreApplication::translate("Clipping", "Select something first."));
    if (std::ranges::any_of(places, &Located::locked))
        throw Failure(QCoreApplication::translate("Clipping", "An object or its layer is locked. Unlock it first."));
    return places;
}

NodePtr reshapedLeaf(const NodePtr& leaf, const std::function<Reshaped(const Shape&)>& change)
{
    std::vector<Shape> shapes;
    bool changed = false;
    for (const Shape& shape : shapesOf(*leaf)) {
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
    return edited(leaf, [&](Node& copy) {
        if (shapes.size() == 1) {
            copy.content = std::move(shapes.front());
            return;
        }
        std::vector<NodePtr> children;
        children.reserve(shapes.size());
        for (Shape& shape : shapes)
            children.push_back(makeNode({.content = std::move(shape), .perspective = copy.perspective}));
        copy.content = Group{NodeList(children)};
        copy.perspective.reset();
    });
}

NodePtr withEachChild(const NodePtr& group, const std::function<NodePtr(const NodePtr&)>& change)
{
    std::vector<NodeList::Replacement> replacements;
    std::size_t index = 0;
    for (const NodePtr& child : group->group()->children) {
        if (const NodePtr changed = change(child); changed != child)
            replacements.push_back({index, listOf(changed)});
        ++index;
    }
    if (replacements.empty())
        return group;
    NodeList children = group->group()->children.replaced(replacements);
    if (children.empty() && !group->isLayer())
        return nullptr;
    return edited(group, [&](Node& copy) { std::get<Group>(copy.content).children = std::move(children); });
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

} // namespace spandrel
