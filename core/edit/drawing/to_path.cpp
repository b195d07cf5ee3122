#include "core/edit/drawing/to_path.h"

namespace spandrel {
namespace {

void outlineText(Node& node)
{
    std::vector<Shape> shapes;
    for (const Shape& outline : node.text()->outlines) {
        if (!shapes.empty() && shapes.back().style == outline.style)
            shapes.back().path.append(outline.path);
        else
            shapes.push_back(outline);
    }
    if (shapes.size() == 1) {
        node.content = shapes.front();
        return;
    }
    // Only a leaf can be in perspective.
    const auto perspective = std::exchange(node.perspective, nullptr);
    std::vector<NodePtr> children;
    children.reserve(shapes.size());
    for (const Shape& shape : shapes)
        children.push_back(makeNode({.content = shape, .perspective = perspective}));
    node.content = Group{NodeList(children)};
}

NodePtr asPlainPaths(const NodePtr& node)
{
    if (const Group* group = node->group()) {
        std::vector<NodePtr> children = group->children.toVector();
        std::ranges::transform(children, children.begin(), asPlainPaths);
        if (std::ranges::equal(children, group->children))
            return node;
        return edited(node, [&](Node& copy) { std::get<Group>(copy.content).children = NodeList(children); });
    }
    if (node->text() != nullptr && !node->text()->outlines.empty())
        return edited(node, outlineText);
    if (node->shape() != nullptr && !std::holds_alternative<FreePath>(node->shape()->form))
        return edited(node, [](Node& copy) { std::get<Shape>(copy.content).form = FreePath{}; });
    return node;
}

} // namespace

Document withConvertedToPaths(const Document& document, const KeySet& keys)
{
    return rewritten(document, keys, [](const Located& place) { return std::vector{asPlainPaths(place.node)}; });
}

} // namespace spandrel
