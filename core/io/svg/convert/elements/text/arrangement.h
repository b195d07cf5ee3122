#pragma once

#include "core/io/svg/convert/elements/text/letters.h"

namespace spandrel::io::svg::convert::elements::text {

/// Spaces or stretches the letters of each span that has a `textLength`.
void applyTextLengths(Letters& letters, const Scope& scope);

/// Does what SVG 1.1 has for glyphs and CSS has not: `glyph-orientation-horizontal`, and its columns' baseline.
void applyOldOrientations(Letters& letters, const Scope& scope);

/// Cuts the letters where they enter or leave a `textPath` or a span with effects, since a node has just one of each.
/// The parts stay where they were.
std::vector<std::vector<Letter>> partsOf(std::span<const Letter> letters, bool wraps, const Scope& scope);

} // namespace spandrel::io::svg::convert::elements::text
