#pragma once

#include "core/io/svg_export/svg_markup.h"

namespace spandrel::io::svg_export {

/// `reach` is the box around all that the filtered object paints, in its own coordinates.
void defineFilter(Markup& out, const raster::Filter& filter, const Rect& reach, const void* subject);

} // namespace spandrel::io::svg_export
