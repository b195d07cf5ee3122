#pragma once

#include "core/document/text.h"

namespace spandrel::inline document {

struct CharacterCell;

struct TextLayout {
    /// The glyphs as they are painted.
    std::vector<Shape> outlines;
    /// The box around the characters' cells.
    Rect cellBounds;
};

/// Any thread may call it; see startFontsWith().
///
/// A line feed moves down by `lineHeight` times the size of the run that it stands in. A line reads from right to left
/// if its first letter does; anchors keep their sides, so Start is always the left end.
TextLayout layOut(const Text& text);

/// What TextGeometry::cells() holds.
std::vector<CharacterCell> characterCells(const Text& text);

} // namespace spandrel::inline document
