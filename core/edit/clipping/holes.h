#pragma once

#include "core/document/tree.h"

// Erasing by an inverted clip, for what must keep its geometry: live fills, shaded shapes and pixel art.

namespace spandrel::edit::clipping {

/// The hole is in the leaf's own coordinates. It joins an earlier one.
NodePtr withHole(const NodePtr& leaf, const Path& hole);

inline bool isPixelArt(const Document& document) { return document.rendering.antialias == raster::Antialias::None; }

/// The squares of the page's pixels that a round tip covers along a track: those that the brush would paint.
Path pixelsAlong(const Document& document, std::span<const Point> track, double diameter);

/// The leaf without those of the pixels that it paints. Cutting it would move its other pixels too, because they are
/// counted out from its ends. Itself if it paints none of them, and null if nothing is left.
NodePtr withoutPixels(const Document& document, const Located& leaf, const Path& pixels);

/// The leaf with its stroke hidden along a part of it, which is given on the page.
NodePtr withStrokeHidden(const Document& document, const Located& leaf, const Path& course);

} // namespace spandrel::edit::clipping
