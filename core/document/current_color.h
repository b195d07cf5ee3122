#pragma once

#include "core/document/swatches.h"

namespace spandrel::inline document {

// SVG's `currentColor` is kept as a swatch. The one with that very name is the colour of the page around the drawing;
// "currentColor 2" and so on are those that parts of the drawing set for themselves.

inline QString currentColorName(std::size_t number = 1)
{
    return number == 1 ? QString("currentColor") : QString("currentColor %1").arg(number);
}

inline bool isCurrentColor(const Swatch& swatch) { return swatch.name.section(u' ', 0, 0) == currentColorName(); }

} // namespace spandrel::inline document
