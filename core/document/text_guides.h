#pragma once

#include "core/document/links.h"

namespace spandrel::inline document {

// A text holds its own copy of each path that it runs along or fills, so it can be laid out with no document.
// These keep the copies like the shapes that they came from.

/// A guide for the text that lies on the shape.
TextGuide guideFrom(const Located& shape, const Located& text);

/// The shapes that the document's texts follow. Null for one that is not on a layer.
Originals guideSourcesIn(const Document& document);

/// Completes an edit. A text moves with its shape and takes its new outline; a text that was moved alone keeps its
/// distance from then on. If the shape has gone, the text keeps the outline that it last had.
Document withGuidesFollowed(const Document& before, const Document& after);

/// Has the texts in the node follow what `change` makes of each source's key. Zero lets go of the shape.
NodePtr withGuideSourcesChanged(const NodePtr& node, const std::function<NodeKey(NodeKey)>& change);

} // namespace spandrel::inline document
