#pragma once

#include "core/document/shape.h"
#include "core/fill/shape/polygon_tools.h"

namespace spandrel::fill::shape {

struct SeedPart {
    overlay::Polygons area;
    /// All that had a say in it. If the free space is cut off near this box, a wider view may give another answer.
    Rect examined;
};

/// The part of the free space that a bucket reaches from the seed, by the options' connectivity and gap.
SeedPart seedPart(const overlay::Polygons& freeSpace, Point seed, const BucketOptions& options,
                  const Fineness& fineness);

} // namespace spandrel::fill::shape
