#pragma once

#include "core/io/svg/convert/reading.h"

namespace spandrel::io::svg::convert {

/// The drawing, with what the file says about it.
Document convertFile(const xml::Element& root, Reading& reading);

} // namespace spandrel::io::svg::convert
