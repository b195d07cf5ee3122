#pragma once

#include "core/color/bitmap.h"

namespace spandrel::trace {

enum class Mode : std::uint8_t { Ink, CentreLines, Colors, Pixels };

/// Pixels for a sprite, ink for one colour on paper, and colours for the rest. It is quick at any size.
Mode suggestedMode(const Bitmap& image);

} // namespace spandrel::trace
