#pragma once

#include "core/edit/structure.h"
#include "core/geometry/overlay/overlay.h"

// Each of these throws Failure, saying why, if it cannot be done or would change nothing.
// `made` holds what is left of the objects, and may be empty.

namespace spandrel::edit::clipping {

/// One path takes the place, the style and the id of the first operand, and the others go. A group counts as the
/// union of its objects, a text as its glyphs, an open line as its stroke, and a clipped object as what shows of it.
Restructured withCombined(const Document& document, std::span<const NodeKey> operands, overlay::BooleanOp op);

/// The lowest object falls into the pieces that the outlines of the others cut it into. The others go.
Restructured withDivided(const Document& document, const KeySet& keys);

/// Each stroke becomes a filled path; a shape that is filled too becomes a group of both.
Restructured withStrokesAsPaths(const Document& document, const KeySet& keys);

/// Grows each shape by a distance in page pixels, or shrinks it if that is negative.
Restructured withOffset(const Document& document, const KeySet& keys, double distance, LineJoin join);

/// Redraws each path with fewer nodes, within a tolerance in page pixels.
Restructured withSimplified(const Document& document, const KeySet& keys, double tolerance);

} // namespace spandrel::edit::clipping
