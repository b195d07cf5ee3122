#pragma once

#include "core/document/tree.h"

namespace spandrel::edit::drawing {

/// The texts, rectangles, ellipses, stars and bucket fills among the nodes, or inside them, become plain paths.
/// A text in several styles becomes a group.
Document withConvertedToPaths(const Document& document, const KeySet& keys);

} // namespace spandrel::edit::drawing
