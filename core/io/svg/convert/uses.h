#pragma once

#include "core/document/document.h"

#include <unordered_map>

namespace spandrel::io::svg::convert {

/// What is known of a node that a `use` element made.
struct Use {
    QString targetId;
    /// The node's transform before the `use` placed it.
    Transform targetTransform;
    /// The effects of the `use` are on a group around the node.
    bool isWrapped = false;
    bool followsMoves = false;
    /// The node has those of both.
    std::shared_ptr<const Annotations> ownAnnotations = {};
    std::shared_ptr<const Annotations> targetAnnotations = {};
};
using Uses = std::unordered_map<NodeKey, Use>;

/// Each `use` is first converted in full, because it hands its own style down. This turns those that came out like
/// their target into linked copies. A target that is not drawn becomes a symbol, with the look that most of its uses
/// have.
Document withUsesLinked(const Document& document, const Uses& uses);

} // namespace spandrel::io::svg::convert
