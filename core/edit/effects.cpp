#include "core/edit/effects.h"

#include "core/edit/copies.h"

namespace spandrel::edit {
namespace {

raster::Effect mappedEffect(raster::Effect effect, const Transform& transform)
{
    effect.deviation = effect.deviation * transform.meanScale();
    effect.shadowOffset = transform.mapVector(effect.shadowOffset);
    return effect;
}

} // namespace

std::optional<raster::Effect> effectOnPage(const Located& place, raster::Effect::Kind kind)
{
    if (!place.node->filter)
        return std::nullopt;
    const std::vector<raster::Effect>& effects = place.node->filter->effects;
    const auto found = std::ranges::find(effects, kind, &raster::Effect::kind);
    return found == effects.end() ? std::nullopt : std::optional(mappedEffect(*found, place.toPage()));
}

Document withEffect(const Document& document, const KeySet& keys, raster::Effect::Kind kind,
                    const std::optional<raster::Effect>& effect)
{
    return withEdited(document, keys, [&](Node& node, const Located& place) {
        // An imported region was sized for the old effects and would cut the new one off, so it is not kept.
        raster::Filter filter{.effects = node.filter ? node.filter->effects : std::vector<raster::Effect>{}};
        std::erase_if(filter.effects, [&](const raster::Effect& old) { return old.kind == kind; });
        if (effect) {
            // The blur goes first, so that the shadow is that of the blurred object.
            filter.effects.insert(kind == raster::Effect::Kind::Blur ? filter.effects.begin() : filter.effects.end(),
                                  mappedEffect(*effect, place.toPage().inverted().value_or(Transform{})));
        }
        node.filter = filter.effects.empty() ? nullptr : std::make_shared<const raster::Filter>(std::move(filter));
    });
}

Restructured withMaskSet(const Document& document, const KeySet& keys, Mask::Kind kind)
{
    std::vector<Located> places = outermost(document, keys);
    std::erase_if(places, [](const Located& place) { return place.node->isLayer(); });
    if (places.size() < 2)
        return {document, keys};
    const NodeKey top = places.back().node->key;
    const Located mask = *locate(withUnlinked(document, {top}), top);
    places.pop_back();
    Restructured result{withRemoved(document, {mask.node->key}), {}};
    for (const Located& place : places)
        result.made.insert(place.node->key);
    if (places.size() > 1 || places.front().node->mask.content)
        result = withGrouped(result.document, result.made);
    result.document = withEdited(result.document, result.made, [&](Node& node, const Located& place) {
        node.mask = {reparented(mask, place.toPage()), kind};
    });
    return result;
}

Restructured withMasksReleased(const Document& document, const KeySet& keys)
{
    KeySet made = keys;
    const Document result = rewritten(document, keys, [&](const Located& place) {
        const Node& masked = *place.node;
        if (!masked.mask.content || masked.isLayer())
            return std::vector{place.node};
        // Copies of a masked node share their mask, so each release needs keys of its own.
        const NodePtr freed = edited(duplicated(masked.mask.content),
                                     [&](Node& copy) { copy.transform = masked.transform * copy.transform; });
        made.insert(freed->key);
        return std::vector{edited(place.node, [](Node& copy) { copy.mask = {}; }), freed};
    });
    return {result, made};
}

} // namespace spandrel::edit
