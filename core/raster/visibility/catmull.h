#pragma once

#include "core/raster/visibility/pixel_scene.h"

namespace spandrel::raster::visibility {

/// A convex part of a pixel with one colour.
struct VisiblePiece {
    Ring corners;
    double area;
    Rgba color;
};

/// Catmull's hidden-surface algorithm: the pixel is cut along the frontmost figure's edges, pieces that it hides
/// completely are set aside, and the rest are cut by the next figure. Nothing if the pixel has so many edges that
/// the pieces would number in the tens of thousands.
std::optional<std::vector<VisiblePiece>> visiblePieces(const PixelScene& scene);

} // namespace spandrel::raster::visibility
