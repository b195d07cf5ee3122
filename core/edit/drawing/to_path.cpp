#include "core/edit/drawing/to_path.h"

#include "core/edit/copies.h"
#include "core/scene/evaluate.h"

namespace spandrel::edit::drawing {
namespace {

std::vector<Shape> mergedOutlines(const Node& text)
{
    std::vector<Shape> shapes;
    for (const Shape& outline : shapesOf(text)) {
        if (!shapes.empty() && shapes.back().style == outline.style)
            shapes.back().path.append(outline.path);
        else
            shapes.push_back(outline);
    }
    return shapes;
}

NodePtr asPlainPaths(const NodePtr& node)
{
    if (node->group() != nullptr)
        return withEachChild(node, asPlainPaths);
    if (node->text() != nullptr && !shapesOf(*node).empty())
        return withShapes(node, mergedOutlines(*node));
    if (node->shape() != nullptr && !std::holds_alternative<FreePath>(node->shape()->form))
        return edited(node, [](Node& copy) { std::get<Shape>(copy.content).form = FreePath{}; });
    return node;
}

} // namespace

Document withConvertedToPaths(const Document& document, const KeySet& keys)
{
    return rewritten(withUnlinked(document, keys), keys,
                     [](const Located& place) { return std::vector{asPlainPaths(place.node)}; });
}

} // namespace spandrel::edit::drawing
