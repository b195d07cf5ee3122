#include "core/edit/matching_fills.h"

#include "core/document/failure.h"
#include "core/edit/hit_test.h"

namespace spandrel::edit {
namespace {

/// A measure of the region's size that turning it does not change.
double reachFromSeed(const fill::FillPlan& plan)
{
    double reach = 0;
    for (const Point corner : plan.region.points())
        reach = std::max(reach, distance(plan.seed, corner));
    return reach;
}

bool isLike(const fill::FillPlan& other, const fill::FillPlan& plan)
{
    if (other.isLine && !plan.isLine)
        return false;
    return (other.reachesPage && plan.reachesPage) || reachFromSeed(other) <= 1.5 * reachFromSeed(plan);
}

void dropCopiesOfRecoloured(const Document& document, std::vector<fill::FillPlan>& plans)
{
    KeySet recoloured;
    for (const fill::FillPlan& plan : plans)
        if (plan.recoloured != 0)
            recoloured.insert(plan.recoloured);
    if (recoloured.empty())
        return;
    std::erase_if(plans, [&](const fill::FillPlan& plan) {
        const auto leaf = plan.recoloured == 0 ? leafAt(document, plan.seed, 0) : std::nullopt;
        return leaf && leaf->node->copy() != nullptr && recoloured.contains(leaf->node->copy()->original);
    });
}

} // namespace

std::vector<fill::FillPlan> matchingPlans(const Document& document, std::vector<fill::FillPlan> plans,
                                          const fill::BucketSettings& settings, const std::atomic<bool>* cancelled)
{
    const std::size_t given = plans.size();
    for (std::size_t i = 0; i < given; ++i) {
        for (const Transform& repeat : settings.repeats) {
            const Point seed = repeat.map(plans[i].seed);
            if (std::ranges::any_of(plans, [&](const fill::FillPlan& plan) { return plan.holds(seed); }))
                continue;
            try {
                if (fill::FillPlan match = fill::planFill(document, seed, settings, cancelled); isLike(match, plans[i]))
                    plans.push_back(std::move(match));
            } catch (const Failure&) {
                // Off the page, or on the boundary colour: there is no matching region.
                continue;
            }
        }
    }
    return plans;
}

std::vector<fill::FillPlan> withMatchingPlans(const Document& document, std::vector<fill::FillPlan> plans,
                                              const fill::BucketSettings& settings, const std::atomic<bool>* cancelled)
{
    plans = matchingPlans(document, std::move(plans), settings, cancelled);
    if (!settings.repeats.empty())
        dropCopiesOfRecoloured(document, plans);
    return plans;
}

} // namespace spandrel::edit
