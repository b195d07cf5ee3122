#pragma once

#include "core/document/text.h"

namespace spandrel::inline document {

struct CharacterCell;

/// Sets `outlines` and `cellBounds` from the runs. Any thread may call it; see startFontsWith().
///
/// A line feed moves down by `lineHeight` times the size of the run that it stands in. A line reads from right to left
/// if its first letter does; anchors keep their sides, so Start is always the left end.
void layOut(Text& text);

/// What TextGeometry::cells() holds.
std::vector<CharacterCell> characterCells(const Text& text);

} // namespace spandrel::inline document
