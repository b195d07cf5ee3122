#pragma once

#include "core/edit/structure.h"

namespace spandrel::edit {

/// Adds an empty layer above `layer`, or on top if there is no such layer, and gives it an unused name.
Restructured withNewLayer(const Document& document, NodeKey layer);

/// The layer `steps` above `layer` (below if negative), or 0.
NodeKey neighbouringLayer(const Document& document, NodeKey layer, int steps);

/// Moves a layer's objects to the top of the layer below, and removes it.
/// If either is hidden or has its own opacity, blend mode, clip, mask or effect, it becomes a group that keeps them.
Document withLayerMergedDown(const Document& document, NodeKey layer);

Document withAllShown(const Document& document);
Document withAllUnlocked(const Document& document);

} // namespace spandrel::edit
