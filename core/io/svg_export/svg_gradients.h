#pragma once

#include "core/io/svg_export/svg_markup.h"

namespace spandrel::io::svg_export {

/// SVG has no conic gradient, so one becomes a pattern of wedges that covers `reach`, the box of all that it paints.
void defineGradient(Markup& out, const Gradient& gradient, const Rect& reach);

} // namespace spandrel::io::svg_export
