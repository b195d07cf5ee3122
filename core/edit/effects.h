#pragma once

#include "core/document/effects.h"
#include "core/edit/structure.h"

namespace spandrel::edit {

/// A node's effects, with their lengths in page pixels.
std::vector<Effect> effectsOnPage(const Located& place);

/// An edit of one effect changes those of the nodes that have one of this kind at this place in their stacks.
struct EffectPlace {
    std::size_t index = 0;
    Effect::Kind kind = Effect::Kind::Blur;
};

/// Where a new effect goes in a stack: last, but before the glows and drop shadows at its end, which it would spoil.
std::size_t indexForNew(std::span<const Effect> effects, Effect::Kind kind);

/// Here and in `change`, lengths are in page pixels.
Document withEffectAdded(const Document& document, const KeySet& keys, const Effect& effect);
Document withEffectChanged(const Document& document, const KeySet& keys, EffectPlace place,
                           const std::function<void(Effect&)>& change);
Document withEffectEnabled(const Document& document, const KeySet& keys, EffectPlace place, bool enabled);
Document withEffectMoved(const Document& document, const KeySet& keys, EffectPlace place, std::size_t newIndex);
Document withEffectRemoved(const Document& document, const KeySet& keys, EffectPlace place);

/// The topmost node becomes the mask of the others, which are grouped if they are several or have a mask.
Restructured withMaskSet(const Document& document, const KeySet& keys, Mask::Kind kind);
/// Each mask becomes an object again, just above the node that it masked.
Restructured withMasksReleased(const Document& document, const KeySet& keys);

} // namespace spandrel::edit
