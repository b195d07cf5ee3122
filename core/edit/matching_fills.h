#pragma once

#include "core/fill/fill_plan.h"

namespace spandrel::edit {

/// The plans, and one for each other region to which `settings.repeats` takes their seeds. Where the drawing is not
/// symmetric, so that the seed lands on ink or in a far larger region, nothing is added. Throws Cancelled.
std::vector<fill::FillPlan> matchingPlans(const Document& document, std::vector<fill::FillPlan> plans,
                                          const fill::BucketSettings& settings,
                                          const std::atomic<bool>* cancelled = nullptr);
/// The same, to be carried out: without those for linked copies, which take their original's new colour by themselves.
std::vector<fill::FillPlan> withMatchingPlans(const Document& document, std::vector<fill::FillPlan> plans,
                                              const fill::BucketSettings& settings,
                                              const std::atomic<bool>* cancelled = nullptr);

} // namespace spandrel::edit
