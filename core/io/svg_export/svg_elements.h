#pragma once

#include "core/io/svg_export/svg_filter.h"
#include "core/io/svg_export/svg_markup.h"

/// Single elements and their attributes.
namespace spandrel::io::svg_export {

/// The root, with its namespaces, its size and the render settings.
void openRoot(Markup& out, const Document& document);

/// The plainest element that has the shape's outline.
const char* elementFor(const Shape& shape);
void setGeometry(Markup& out, const Shape& shape);

/// The style and the geometry of an open <path>, for an unfilled shape whose stroke varies in width.
void setVariedStroke(Markup& out, const Shape& shape, const Properties& inherited);

/// The attributes of an open <image>.
void setImage(Markup& out, const ImageData& data, const Rect& frame);

} // namespace spandrel::io::svg_export
