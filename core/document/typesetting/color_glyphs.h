#pragma once

#include "core/document/typeface.h"

namespace spandrel::inline document::typesetting {

/// From flat layers (COLR version 0) or from a picture (CBDT and sbix).
std::vector<Typeface::ColorLayer> colorLayersOf(const Typeface& face, std::uint32_t glyph);

} // namespace spandrel::inline document::typesetting
