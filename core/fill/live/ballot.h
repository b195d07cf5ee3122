#pragma once

#include "core/fill/live/boundary.h"
#include "core/fill/map/space.h"
#include "core/fill/shape/run_on.h"

namespace spandrel::fill::live {

/// The regions that a fill's probes point to.
struct Claim {
    std::vector<map::RegionRef> regions;
    /// One in each of them.
    std::vector<Point> points;
    /// The lines that bounded the fill still have it on one side, and on that side only.
    bool keepsToLines = false;
};

/// A region is the fill's if it holds colour that no line has swept over, or if moving lines have brought probes all
/// round it. Every edge in the map parts regions; what `isInk` is none. Throws Cancelled.
Claim claimedRegions(const map::PlanarMap& map, const Boundary& boundary, std::span<const Probe> probes,
                     const BucketOptions& options, const shape::CoverTest& isInk, const std::atomic<bool>* cancelled);

} // namespace spandrel::fill::live
