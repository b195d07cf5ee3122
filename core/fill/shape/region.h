#pragma once

#include "core/fill/shape/vicinity.h"
#include "core/geometry/cancellation.h"

namespace spandrel::fill::shape {

struct RegionQuery {
    /// On the page, like all else here.
    Point seed;
    BucketOptions options;
    /// The region ends here at the latest.
    Rect limit;
    SheetFilter counts = {};
    const std::atomic<bool>* cancelled = nullptr;
};

/// What a shape bucket fills, exactly as it shows.
struct Region {
    /// Empty if the seed lies on the boundary colour.
    overlay::Polygons area;
    /// Its window holds the area, and a margin for the fill to run on in.
    std::shared_ptr<const Vicinity> vicinity;
    LookRule rule;
    /// What shows at the seed.
    Sheets atSeed;
    bool reachesLimit = false;
};

/// Looks at a small window around the seed and widens it only where the region runs out of it, so the cost follows
/// the region and not the document. Throws Cancelled.
Region findRegion(const Document& document, const RegionQuery& query);

/// The frontmost sheet that shows anywhere in the region; null if none does.
const Sheet* highestPaint(const Region& region);

} // namespace spandrel::fill::shape
