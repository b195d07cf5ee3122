#pragma once

#include "core/edit/structure.h"

namespace spandrel::edit {

/// Adds an empty layer above `layer`, or on top if there is no such layer, and gives it an unused name.
/// Under a layer that is clipped it is clipped too, so that that one keeps its base.
Restructured withNewLayer(const Document& document, NodeKey layer);

/// `current`, unless that is empty or holds only fills: then the top visible layer that holds more.
NodeKey inkLayer(const Document& document, NodeKey current);
/// Adds a layer for flat colour just under the reference layers. If there are none, `ink` becomes one and gives up the
/// fills that lie under all its art. If it is a bottom layer with a scan or white shapes, it is set to Multiply.
Restructured withColourLayer(const Document& document, NodeKey ink);

bool hasReferenceLayer(const Document& document);
/// Sets Group::isReference or Group::clipsToBelow.
Document withLayerFlag(const Document& document, NodeKey layer, bool Group::*flag, bool value);

/// The layer `steps` above `layer` (below if negative), or 0.
NodeKey neighbouringLayer(const Document& document, NodeKey layer, int steps);

/// Moves a layer's objects to the top of the layer below, and removes it.
/// If either is hidden or has its own opacity, blend mode, clip, mask or effect, it becomes a group that keeps them.
/// If just one is clipped to the layer below, that clip becomes a mask.
Document withLayerMergedDown(const Document& document, NodeKey layer);

Document withAllShown(const Document& document);
Document withAllUnlocked(const Document& document);

} // namespace spandrel::edit
