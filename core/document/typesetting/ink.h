#pragma once

#include "core/document/typesetting/line.h"

namespace spandrel::inline document::typesetting {

/// Of the lines that are not hidden. With `glyphs`, that gets what TextLayout::glyphs() gives.
TextInk inkOf(std::span<const TextLine> lines, std::vector<std::vector<PlacedGlyph>>* glyphs = nullptr);

} // namespace spandrel::inline document::typesetting
