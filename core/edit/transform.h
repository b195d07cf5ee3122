#pragma once

#include "core/document/tree.h"

namespace spandrel::edit {

/// Applies a transform of the page to the nodes, whatever groups they lie in. A node inside another of them moves
/// only once. The change goes into each node's own transform, so strokes, paints and clips go with it.
Document withTransformed(const Document& document, const KeySet& keys, const Transform& onPage);

/// The same for nodes that are in no document yet. Copies among them stay true to their originals.
std::vector<NodePtr> transformedTogether(std::span<const NodePtr> nodes, const Transform& transform);

/// The same for one node: what its own transform becomes. For arranging, where each node moves differently.
Transform ownTransformAfter(const Located& place, const Transform& onPage);

} // namespace spandrel::edit
