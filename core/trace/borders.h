#pragma once

#include "core/trace/areas.h"
#include "core/trace/tint.h"

#include "core/geometry/path.h"

namespace spandrel::trace {

/// Where two areas touch, from one meeting of three or more to the next.
struct Border {
    /// Its first step, which tells the areas on either hand. One of them may lie beyond the image.
    Crack first;
    /// The pixel corner that it ends at. It is `first.from` again for a ring.
    Pixel last;
    /// Between pixels, where the two colours are mixed equally. Borders that meet have the same end point.
    Ring points = {};
    /// A ring that meets no other border.
    bool closed = false;
    /// Its mean rise from one pixel to the next, as a share of the contrast.
    double steepness = 1;
};

/// Each border once, with those along the image's sides. Throws PastLimit.
std::vector<Border> bordersOf(const Labels& labels, const Bitmap& image, const std::vector<Tint>& palette);

} // namespace spandrel::trace
