#pragma once

#include "core/edit/structure.h"

namespace spandrel::edit::tracing {

/// Turns each filled shape that is long and thin into the strokes that would draw it, among the nodes and inside
/// them. Broad shapes, stroked ones and locked ones stay. Throws Failure if that leaves none.
Restructured withOutlinesAsStrokes(const Document& document, const KeySet& keys);

} // namespace spandrel::edit::tracing
