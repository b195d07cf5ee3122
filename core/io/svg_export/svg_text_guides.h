#pragma once

#include "core/document/text_layout.h"
#include "core/io/svg_export/svg_markup.h"

namespace spandrel::io::svg_export {

/// Defines a path for each of the text's guides, whose subject is the guide.
void defineGuides(Markup& out, const Text& text, const Document& document);
/// The attributes of an open <textPath>.
void setTextPath(Markup& out, const Text& text, const TextLayout& layout);
/// The CSS that makes a text wrap.
QStringList wrappingOf(const Markup& out, const Text& text, bool rightToLeft);

} // namespace spandrel::io::svg_export
