#pragma once

#include "core/document/document.h"
#include "core/io/svg/convert/scope.h"

namespace spandrel::io::svg::convert {

/// The size that a root element asks for, in pixels. Zero for a side of which it says nothing.
Point statedSize(const xml::Element& root, Reading& reading);

/// The root's content as one group, fitted to a viewport at the origin.
Built convertDrawing(const xml::Element& root, Reading& reading, Point size);

Document convertPage(const xml::Element& root, Reading& reading);

} // namespace spandrel::io::svg::convert
