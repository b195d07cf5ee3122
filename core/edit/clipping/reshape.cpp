#include "core/edit/clipping/reshape.h"

#include "core/document/failure.h"

#include <QCoreApplication>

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
