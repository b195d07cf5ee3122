#include "core/edit/effects.h"

#include "core/document/failure.h"
#include "core/edit/copies.h"

#include <QCoreApplication>

namespace spandrel::edit {
namespace {

struct EffectEdits {
    Q_DECLARE_TR_FUNCTIONS(EffectEdits)
};

/// Edits the stack of each node that has an effect of the kind at `place`.
Document withStacksEdited(const Document& document, const KeySet& keys, std::optional<EffectPlace> place,
                          const std::function<void(EffectStack&, const Transform& toPage)>& change)
{
    return withEdited(document, keys, [&](Node& node, const Located& located) {
        EffectStack stack = node.filter ? *node.filter : EffectStack{};
        if (place && (place->index >= stack.effects.size() || stack.effects[place->index].kind != place->kind))
            return;
        change(stack, located.toPage());
        if (!stack.isWithinLimits())
            throw Failure(EffectEdits::tr("An object can have at most %1 effects, with %2 filter primitives in all.")
                              .arg(EffectStack::mostEffects)
                              .arg(raster::filter_limits::primitives));
        node.filter = stack.effects.empty() ? nullptr : std::make_shared<const EffectStack>(std::move(stack));
    });
}

Transform backFrom(const Transform& toPage) { return toPage.inverted().value_or(Transform{}); }

} // namespace

std::vector<Effect> effectsOnPage(const Located& place)
{
    std::vector<Effect> effects;
    if (place.node->filter)
        for (const Effect& effect : place.node->filter->effects)
            effects.push_back(effect.mapped(place.toPage()));
    return effects;
}

std::size_t indexForNew(std::span<const Effect> effects, Effect::Kind kind)
{
    const auto rank = [](Effect::Kind of) {
        return of == Effect::Kind::DropShadow ? 2 : of == Effect::Kind::Glow ? 1 : 0;
    };
    std::size_t index = effects.size();
    while (index > 0 && rank(effects[index - 1].kind) > rank(kind))
        --index;
    return index;
}

// An imported region was sized for the old effects and would cut a new or a changed one off, so those edits drop it.

Document withEffectAdded(const Document& document, const KeySet& keys, const Effect& effect)
{
    return withStacksEdited(document, keys, {}, [&](EffectStack& stack, const Transform& toPage) {
        const auto index = static_cast<std::ptrdiff_t>(indexForNew(stack.effects, effect.kind));
        stack.effects.insert(stack.effects.begin() + index, effect.mapped(backFrom(toPage)));
        stack.region.reset();
    });
}

Document withEffectChanged(const Document& document, const KeySet& keys, EffectPlace place,
                           const std::function<void(Effect&)>& change)
{
    return withStacksEdited(document, keys, place, [&](EffectStack& stack, const Transform& toPage) {
        Effect onPage = stack.effects[place.index].mapped(toPage);
        change(onPage);
        stack.effects[place.index] = onPage.mapped(backFrom(toPage));
        stack.region.reset();
    });
}

Document withEffectEnabled(const Document& document, const KeySet& keys, EffectPlace place, bool enabled)
{
    return withStacksEdited(document, keys, place, [&](EffectStack& stack, const Transform&) {
        stack.effects[place.index].enabled = enabled;
    });
}

Document withEffectMoved(const Document& document, const KeySet& keys, EffectPlace place, std::size_t newIndex)
{
    return withStacksEdited(document, keys, place, [&](EffectStack& stack, const Transform&) {
        std::vector<Effect>& effects = stack.effects;
        const Effect moved = effects[place.index];
        effects.erase(effects.begin() + static_cast<std::ptrdiff_t>(place.index));
        effects.insert(effects.begin() + static_cast<std::ptrdiff_t>(std::min(newIndex, effects.size())), moved);
    });
}

Document withEffectRemoved(const Document& document, const KeySet& keys, EffectPlace place)
{
    return withStacksEdited(document, keys, place, [&](EffectStack& stack, const Transform&) {
        stack.effects.erase(stack.effects.begin() + static_cast<std::ptrdiff_t>(place.index));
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
