#pragma once

#include "core/document/text_layout.h"
#include "core/io/svg/convert/elements/text/letters.h"

namespace spandrel::io::svg::convert::elements::text {

/// A text that has no paint yet, and the span of each of its runs.
struct UnpaintedText {
    Text text;
    std::vector<const TextSpan*> spans;
};

/// Of some letters, at least one. Neighbours that need nothing of their own share a run.
UnpaintedText textOf(std::span<const Letter> letters);
/// One cell for each letter, as they lie when they are set in lines.
std::vector<CharacterCell> cellsOf(std::span<const Letter> letters);
/// With the control characters that stand for the spans' `unicode-bidi`.
std::vector<Letter> withBidiControls(std::span<const Letter> letters);

/// Gives the runs their paints, and joins those that then look alike. `box` is the whole text's bounding box.
Text painted(UnpaintedText unpainted, const Rect& box, const Scope& scope);
/// Lines that were placed one by one, evenly and at one margin, become lines of one paragraph, which is easier to edit.
void joinEvenLines(Text& text);
void joinLikeRuns(Text& text);

} // namespace spandrel::io::svg::convert::elements::text
