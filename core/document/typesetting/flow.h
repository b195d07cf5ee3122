#pragma once

#include "core/document/text_layout.h"

namespace spandrel::inline document::typesetting {

/// Breaks a text that has runs into lines, and finds their places.
std::vector<TextLine> linesOf(const Text& text);

} // namespace spandrel::inline document::typesetting
