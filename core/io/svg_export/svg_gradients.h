#pragma once

#include "core/io/svg_export/svg_markup.h"

namespace spandrel::io::svg_export {

/// For each conic gradient, a box around all that it paints, in the coordinates of what it paints.
QHash<const Gradient*, Rect> conicReachesIn(const Document& document);
/// SVG has no conic gradient, so one becomes a pattern of wedges that covers `reach`.
void defineGradient(Markup& out, const Gradient& gradient, const Rect& reach);

} // namespace spandrel::io::svg_export
