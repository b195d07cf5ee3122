#pragma once

#include "core/document/text.h"

#include <functional>

namespace spandrel::edit::drawing {

// Positions are indices into plainText(). The text has at least one run, and keeps one.

/// The run that typing at a position continues.
const TextRun& runAt(const Text& text, int position);
/// The new characters look like the first that they replace, or else like the one before them.
void replaceText(Text& text, int from, int to, const QString& characters);
/// Changes the runs between two positions, splitting others where it must.
void changeRuns(Text& text, int from, int to, const std::function<void(TextRun&)>& change);

} // namespace spandrel::edit::drawing
