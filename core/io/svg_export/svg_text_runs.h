#pragma once

#include "core/document/text_layout.h"
#include "core/io/svg_export/svg_text_style.h"

namespace spandrel::io::svg_export {

/// Writes the characters of an open <text> or <textPath>, with the positions that viewers need to show its lines.
void writeRuns(Markup& out, const Text& text, const TextLayout& layout, const TextLook& inherited, bool rightToLeft);

} // namespace spandrel::io::svg_export
