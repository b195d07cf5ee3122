#pragma once

#include "core/document/text.h"

namespace spandrel::inline document {

/// The runs' characters, joined. A position in a text is an index into this string, from 0 to its size.
QString plainText(const Text& text);

/// Of characters that are not empty.
char32_t firstCodeOf(QStringView characters);
/// Whether its letters are written joined, as in Arabic.
bool isOfJoinedScript(char32_t code);
/// In a column.
bool standsUpright(char32_t code, GlyphOrientation orientation);
bool readsRightToLeft(QStringView paragraph, TextDirection direction);

/// A run that continues `previous` with nothing of its own but its characters.
bool continuesRun(const TextRun& previous, const TextRun& run);

/// The run with its script position turned into a size and a baseline shift, and back.
TextRun withScriptApplied(TextRun run);
TextRun withScriptRestored(TextRun run, ScriptPosition script);

/// The first run's position.
Point originOf(const Text& text);
/// How much of a line lies before its anchor.
constexpr double shareOf(TextAnchor anchor) { return static_cast<double>(anchor) / 2; }
/// From coordinates in which the text's lines run along x to its own.
Transform lineFrameOf(const Text& text);

} // namespace spandrel::inline document
