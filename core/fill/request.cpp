#include "core/fill/request.h"

namespace spandrel::fill {
namespace {

std::vector<NodeKey> referenceLayers(const Document& document, const BucketSettings& settings)
{
    if (!settings.references.empty() || !settings.options.allLayers)
        return settings.references;
    std::vector<NodeKey> shown;
    std::vector<NodeKey> hidden;
    for (const NodePtr& layer : document.layers())
        if (layer->group()->isReference)
            (layer->visible ? shown : hidden).push_back(layer->key);
    // With all the ink put out of sight for a moment, a click should still not flood the page.
    return shown.empty() ? hidden : shown;
}

/// With no current layer: the nearest that can be changed under the lowest reference, or else from that one up.
NodeKey layerForColour(const Document& document, const std::vector<NodeKey>& references)
{
    NodeKey chosen = 0;
    bool passedInk = false;
    for (const NodePtr& layer : document.layers()) {
        passedInk = passedInk || std::ranges::count(references, layer->key) > 0;
        if (layer->visible && !layer->locked && (!passedInk || chosen == 0))
            chosen = layer->key;
    }
    return chosen != 0 ? chosen : references.front();
}

/// Colour that was meant for such a layer would look quite different on any other.
bool isForShading(const Node& layer) { return layer.blend != BlendMode::Normal || layer.group()->clipsToBelow; }

} // namespace

map::Sampling samplingFor(const Document& document, const BucketSettings& settings)
{
    std::vector<NodeKey> references = referenceLayers(document, settings);
    if (references.empty())
        return settings.options.allLayers || settings.layer == 0 ? map::Sampling{} : map::Sampling{{settings.layer}};
    const NodeKey target = settings.layer != 0 ? settings.layer : layerForColour(document, references);
    // The edge of a shadow is drawn on the layer that gets the shadow.
    if (settings.references.empty() && std::ranges::count(references, target) == 0)
        references.push_back(target);
    return {std::move(references), target};
}

Request Request::checked(const Document& document, const BucketSettings& settings, const std::atomic<bool>* cancelled)
{
    map::Sampling sampling = samplingFor(document, settings);
    const bool hasReferences = sampling.fillsOn != 0;
    const auto index = editableLayerIndex(document, hasReferences ? sampling.fillsOn : settings.layer);
    const bool isBinding =
        index && (!sampling.layers.empty() || settings.staysOnLayer || isForShading(*document.layers()[*index]));
    return {document, settings, std::move(sampling), {index, isBinding}, cancelled};
}

} // namespace spandrel::fill
