#include "core/fill/live/owners.h"

#include <map>

namespace spandrel::fill::live {

std::vector<NodeKey> ownersOf(std::size_t sampleCount, std::span<const Contact> contacts, const KeySet& doubted,
                              const KeySet& changed)
{
    std::vector<double> nearest(sampleCount, std::numeric_limits<double>::infinity());
    std::vector<int> holders(sampleCount);
    for (const Contact& contact : contacts) {
        nearest[contact.sample] = std::min(nearest[contact.sample], contact.depth);
        ++holders[contact.sample];
    }

    struct Candidate {
        /// The length of outline to which it is about the nearest.
        double merit = 0;
        std::vector<std::size_t> samples = {};
    };
    std::map<NodeKey, Candidate> candidates;
    for (const Contact& contact : contacts) {
        Candidate& candidate = candidates[contact.object];
        candidate.samples.push_back(contact.sample);
        candidate.merit += contact.depth <= 1.05 * nearest[contact.sample] ? contact.length : 0;
    }
    std::vector<std::tuple<bool, double, NodeKey>> order;
    order.reserve(candidates.size());
    for (const auto& [key, candidate] : candidates)
        order.emplace_back(!doubted.contains(key), candidate.merit * (changed.contains(key) ? 0.8 : 1), key);
    std::ranges::sort(order);

    // The more deserving come later, and so have the last word.
    std::vector<NodeKey> owners(sampleCount);
    for (const auto& [trusted, merit, key] : order) {
        const std::vector<std::size_t>& samples = candidates[key].samples;
        const bool isNeeded = std::ranges::any_of(samples, [&](std::size_t sample) { return holders[sample] == 1; });
        for (const std::size_t sample : samples) {
            if (isNeeded)
                owners[sample] = key;
            else
                --holders[sample];
        }
    }
    return owners;
}

} // namespace spandrel::fill::live
