#pragma once

#include "core/fill/fill_plan.h"

// Questions about regions that change nothing. They work on shapes in either mode, and a locked or hidden current
// layer does not stop them. Any thread may call them. They throw Cancelled. All geometry is on the page.

namespace spandrel::fill {

struct UnfilledRegion {
    /// To be filled even-odd.
    Path region;
    /// A point inside, at which to mark a region that is too small to see.
    Point inside;
};

/// The closed regions that have no colour yet, however small.
std::vector<UnfilledRegion> unfilledRegions(const Document& document, const BucketSettings& settings,
                                            const std::atomic<bool>* cancelled = nullptr);

/// An opening in the ink, from one side to the other.
struct Gap {
    Point from;
    Point to;
};

/// Where `settings.options.gap` closes the ink.
std::vector<Gap> bridgedGaps(const Document& document, const BucketSettings& settings,
                             const std::atomic<bool>* cancelled = nullptr);

struct Leak {
    /// The widest comes first. There is at least one.
    std::vector<Gap> gaps;
    /// The value of BucketOptions::gap that closes them.
    double closingGap = 0;
};

/// Nothing unless a click here reaches the page's edge, and small gaps are the cause.
std::optional<Leak> findLeak(const Document& document, Point seed, const BucketSettings& settings,
                             const std::atomic<bool>* cancelled = nullptr);

/// For painting inside: the region between the lines at a point, as a path to clip to, filled non-zero. It runs on
/// under the ink on the layers above `settings.layer`. Empty if the point is off the page.
Path clipPathAt(const Document& document, Point point, const BucketSettings& settings,
                const std::atomic<bool>* cancelled = nullptr);

} // namespace spandrel::fill
