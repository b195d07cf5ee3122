#pragma once

#include "core/io/svg/convert/elements/text/letters.h"

namespace spandrel::io::svg::convert::elements::text {

/// With its spacing, and without decorations.
Font fontOf(const Scope& scope);
/// Left, middle or right, from what counts from the start of reading.
TextAnchor sideOf(TextAnchor anchor, bool rightToLeft);
TextAnchor sideOf(css::TextAlign align, bool rightToLeft);
/// In font sizes. Nothing for `normal`.
std::optional<double> lineHeightOf(const css::ComputedStyle& style);
char32_t inCase(char32_t code, css::LetterCase wanted, bool startsWord);

/// Works out all that a span takes from its style and from its parent.
void describe(TextSpan& span, const Scope& scope);

} // namespace spandrel::io::svg::convert::elements::text
