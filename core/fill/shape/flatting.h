#pragma once

#include "core/fill/shape/region_planner.h"

namespace spandrel::fill::shape {

/// A plan for each region, with a flat colour that its neighbours do not have. A region that is too small to aim at
/// becomes a part of the neighbour that it borders on most. Throws Cancelled.
std::vector<FillPlan> planFlats(const RegionPlanner& planner, std::span<const map::RegionRef> regions);

} // namespace spandrel::fill::shape
