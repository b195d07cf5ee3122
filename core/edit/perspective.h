#pragma once

#include "core/document/tree.h"

namespace spandrel::edit {

/// On the page: where the corners of a leaf's box stand. Nothing for a group, or for a leaf that has no area.
std::optional<Quad> perspectiveCorners(const Located& place);

/// Takes those corners to `corners`. Nothing if that quadrilateral is folded, concave or flat.
std::optional<Document> withPerspective(const Document& document, NodeKey key, const Quad& corners);

Document withoutPerspective(const Document& document, const KeySet& keys);

} // namespace spandrel::edit
