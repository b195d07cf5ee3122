#pragma once

#include "core/edit/clipping/reshape.h"

namespace spandrel::edit::clipping {

/// What a cut leaves of a shape's fill and of its stroke's line. Nothing: that part is untouched.
struct ShapeCut {
    std::optional<Path> fill = {};
    std::optional<Path> lines = {};
    /// Instead of `lines`: what is left of the stroke as a filled shape.
    std::optional<Shape> strokeArea = {};
};

/// Parts of a shape's path, stroked as they were in it: just as wide, and with arrowheads only on its old ends.
std::vector<Shape> strokesAlong(const Shape& shape, const Path& parts);

/// The fill and the stroke become shapes of their own, so that no stroke appears along the cut.
Reshaped afterCut(const Shape& shape, const ShapeCut& cut);

/// Whether the leaf's paint hangs on its geometry, as with an image, corner colours or a perspective, or it is
/// a linked copy, so that only a
/// clip can hide a part of it.
bool resistsCutting(const Node& leaf);

} // namespace spandrel::edit::clipping
