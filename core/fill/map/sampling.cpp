#include "core/fill/map/sampling.h"

#include "core/fill/address.h"

namespace spandrel::fill::map {
namespace {

NodePtr onlyBucketFills(const NodePtr& node)
{
    if (node->group() != nullptr)
        return withEachChild(node, onlyBucketFills);
    return isBucketFill(*node) ? node : nullptr;
}

} // namespace

Document sampledPart(const Document& document, const Sampling& sampling)
{
    if (sampling.layers.empty())
        return document;
    Document part = document;
    part.background = Color::transparent();
    part.root = withEachChild(document.root, [&](const NodePtr& layer) -> NodePtr {
        const bool whole = std::ranges::count(sampling.layers, layer->key) > 0;
        const bool shown = whole || layer->key == sampling.fillsOn;
        // The layer that it is clipped to may be left out.
        return edited(whole || !shown ? layer : onlyBucketFills(layer), [&](Node& copy) {
            copy.visible = shown;
            std::get<Group>(copy.content).clipsToBelow = false;
        });
    });
    return part;
}

} // namespace spandrel::fill::map
