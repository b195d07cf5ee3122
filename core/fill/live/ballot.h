#pragma once

#include "core/fill/live/boundary.h"
#include "core/fill/map/space.h"
#include "core/fill/shape/run_on.h"

namespace spandrel::fill::live {

/// The regions that a fill's probes point to.
struct Claim {
    std::vector<map::RegionRef> regions;
    /// One of them lies on both sides of a line that used to bound the fill.
    bool passesLine = false;
};

/// Counts the probes in each region of the map. Every edge in it parts regions; what `isInk` is none.
/// Throws Cancelled.
Claim claimedRegions(const map::PlanarMap& map, std::span<const Probe> probes, const BucketOptions& options,
                     const shape::CoverTest& isInk, const std::atomic<bool>* cancelled);

} // namespace spandrel::fill::live
