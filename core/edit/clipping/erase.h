#pragma once

#include "core/document/tree.h"

namespace spandrel::edit::clipping {

/// Cuts the track of a round eraser, which is given on the page, out of the visible, unlocked shapes and texts. If
/// `only` is not empty, it cuts just those nodes and what is inside them.
///
/// A stroke stays a stroke, with a gap, unless it is wider than the eraser: then it becomes a filled shape with a bite.
Document withErased(const Document& document, const Path& track, double diameter, const KeySet& only = {});

} // namespace spandrel::edit::clipping
