#pragma once

#include "core/edit/structure.h"

namespace spandrel::edit {

/// A node's first effect of the kind, with its lengths in page pixels.
std::optional<raster::Effect> effectOnPage(const Located& place, raster::Effect::Kind kind);
/// Gives each node the effect, whose lengths are in page pixels, in place of those of its kind. Nothing removes them.
Document withEffect(const Document& document, const KeySet& keys, raster::Effect::Kind kind,
                    const std::optional<raster::Effect>& effect);

/// The topmost node becomes the mask of the others, which are grouped if they are several or have a mask.
Restructured withMaskSet(const Document& document, const KeySet& keys, Mask::Kind kind);
/// Each mask becomes an object again, just above the node that it masked.
Restructured withMasksReleased(const Document& document, const KeySet& keys);

} // namespace spandrel::edit
