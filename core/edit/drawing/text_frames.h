#pragma once

#include "core/document/text.h"

#include <functional>

namespace spandrel::edit::drawing {

// Where a text stands: its alignment, its box and its place on a path. Each keeps it from jumping.
// The text has at least one run. Lengths along its lines are in the coordinates of lineFrameOf().

void setAlignment(Text& text, TextAnchor anchor, bool justified);

/// What a box, or else the text's lines, take up.
Rect frameOf(const Text& text);
/// Makes it a box between the two, whose top stays where it is.
void setBoxSides(Text& text, double left, double right);
/// A box that holds nothing yet, with its top and its sides on `frame`'s.
void setEmptyBox(Text& text, const Rect& frame);
/// Lines end only at line feeds again, and the text starts where its first letter was.
void unwrap(Text& text);

/// Moves the text to the other side of its path, along the same stretch.
void flipOnPath(Text& text);
/// It reads from left to right about the path's point nearest to `centre`. Without one it keeps its alignment.
void putOnPath(Text& text, TextGuide path, std::optional<Point> centre);
void flowInShapes(Text& text, std::vector<TextGuide> shapes);

/// For a change of fonts or spacing. A box keeps its top, and the text gives up what would hide the change.
void reformat(Text& text, const std::function<void(Text&)>& change);

} // namespace spandrel::edit::drawing
