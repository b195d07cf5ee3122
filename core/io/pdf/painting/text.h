#pragma once

#include "core/io/pdf/painting/scope.h"

namespace spandrel::io::pdf::painting {

// The scope leads from the item's own coordinates.

/// Those of each of the leaf's shapes. Empty unless it is a text that is to be written as one.
std::vector<std::vector<PlacedGlyph>> glyphsOf(const Item& leaf, const Scope& scope);

void fillGlyphs(std::span<const PlacedGlyph> glyphs, const Item& leaf, Color color, const Scope& scope);

/// Text that paints nothing, so that letters which are drawn as outlines or as pixels can be searched and copied.
void addHiddenGlyphs(std::span<const PlacedGlyph> glyphs, const Item& leaf, const Scope& scope);
/// The same for every text in the item.
void addHiddenText(const Item& item, const Scope& scope);

} // namespace spandrel::io::pdf::painting
