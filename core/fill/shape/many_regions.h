#pragma once

#include "core/fill/map/region_map.h"

#include <map>

// Many regions at once. All of it throws Cancelled.

namespace spandrel::fill::shape {

/// The spaces that are made of the faces that pass the test, all over the page.
std::vector<std::shared_ptr<const map::Space>> spacesOf(const map::RegionMap& map, const map::FaceTest& test,
                                                        const BucketOptions& options,
                                                        const std::atomic<bool>* cancelled);

/// Those that have no colour yet and do not reach the page's edge.
std::vector<map::RegionRef> blankRegions(const map::RegionMap& map, const BucketOptions& options,
                                         const std::atomic<bool>* cancelled);

/// Those that lie wholly inside the polygon and are not ink.
std::vector<map::RegionRef> regionsInside(const map::RegionMap& map, std::span<const Point> loop,
                                          const BucketOptions& options, const std::atomic<bool>* cancelled);

/// For each region, those that lie just across the ink from it, each with the length of the border between them.
using Neighbours = std::vector<std::map<std::size_t, double>>;
Neighbours neighboursOf(const map::RegionMap& map, std::span<const map::RegionRef> regions,
                        const std::atomic<bool>* cancelled);

} // namespace spandrel::fill::shape
