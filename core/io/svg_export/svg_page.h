#pragma once

#include "core/io/svg_export/svg_markup.h"

namespace spandrel::io::svg_export {

/// The size and the view box, as attributes of the open root.
void setPage(Markup& out, const Document& document);
/// Inkscape's `sodipodi:namedview`, as a child of the root.
void writePageSettings(Markup& out, const Document& document);

} // namespace spandrel::io::svg_export
