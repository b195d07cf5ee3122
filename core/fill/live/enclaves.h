#pragma once

#include "core/fill/live/placed_fill.h"
#include "core/fill/shape/region.h"

namespace spandrel::fill::live {

/// An edit as one fill sees it.
struct FillEdit {
    const Document& before;
    const PlacedFill& old;
    const Document& after;
    const PlacedFill& now;
    /// From the fill's own coordinates, once it has come along with its figure.
    Transform toPage;
};

/// The region's area, and the enclaves in it: places that the fill covered and that art on top of it has since
/// enclosed, such as the inside of a loop or of a letter. They are cut off from the seed, but should not turn blank.
overlay::Polygons withEnclaves(const shape::Region& region, const FillEdit& edit);

} // namespace spandrel::fill::live
