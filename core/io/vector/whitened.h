#pragma once

#include "core/document/node.h"

namespace spandrel {

/// The node with every colour made white and every alpha kept, so that its luminance is the original's alpha.
NodePtr whitened(const NodePtr& node);

/// Calls `change` for each paint of a shape or a text.
void forEachPaint(Node& node, const std::function<void(Paint&)>& change);

} // namespace spandrel
