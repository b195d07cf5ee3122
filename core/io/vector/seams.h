#pragma once

#include "core/fill/map/rings.h"

namespace spandrel::io::vector {

/// Where an area touches those in front of it.
struct Seams {
    /// Open lines along its outline.
    Path lines;
    /// The areas in front whose outlines come near those lines, by their places in the list.
    std::vector<std::size_t> covers;
};

struct SeamTolerances {
    /// Outlines this far apart still touch.
    double gap = 0;
    /// Outlines that overlap by more than this leave no seam.
    double overlap = 0;
    /// For Seams::covers.
    double near = 0;
};

/// For each of the areas, which are back to front, as far as they lie in `limit`. Throws Cancelled.
std::vector<Seams> findSeams(std::span<const fill::map::Rings> areas, const Rect& limit,
                             const SeamTolerances& tolerances);

} // namespace spandrel::io::vector
