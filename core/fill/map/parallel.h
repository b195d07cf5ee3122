#pragma once

#include "core/geometry/cancellation.h"

#include <algorithm>
#include <atomic>
#include <functional>
#include <future>
#include <numeric>
#include <span>
#include <thread>
#include <vector>

namespace spandrel::fill::map {

/// Calls `work(i)` for each i below `count`, on all cores. The first exception stops the rest and is passed on.
template <typename Work> void forEachInParallel(std::size_t count, const Work& work)
{
    std::atomic<std::size_t> taken = 0;
    const auto share = [&, cancelled = CancellationScope::current()] {
        const CancellationScope scope(cancelled);
        try {
            for (std::size_t i = taken++; i < count; i = taken++)
                work(i);
        } catch (...) {
            taken = count;
            throw;
        }
    };
    static const std::size_t cores = std::thread::hardware_concurrency();
    // A future waits for its thread when it goes, also if this thread's share throws.
    std::vector<std::future<void>> others;
    for (std::size_t thread = 1; thread < std::min(cores, count); ++thread)
        others.push_back(std::async(std::launch::async | std::launch::deferred, share));
    share();
    for (std::future<void>& other : others)
        other.get();
}

/// Cuts the items into runs with enough corners to be worth a thread, and joins the lists that `work(run)` makes of
/// them on all cores. The runs do not depend on the number of cores.
template <typename Item> auto joinedInParallel(std::span<const Item> items, auto cornersOf, const auto& work)
{
    constexpr std::size_t cornersPerRun = 4000;
    std::vector<std::span<const Item>> runs;
    for (auto next = items.begin(); next != items.end();) {
        const auto first = next;
        for (std::size_t corners = 0; next != items.end() && corners < cornersPerRun; ++next)
            corners += std::invoke(cornersOf, *next);
        runs.emplace_back(first, next);
    }
    if (runs.size() <= 1)
        return work(items);
    std::vector<decltype(work(items))> parts(runs.size());
    forEachInParallel(runs.size(), [&](std::size_t i) { parts[i] = work(runs[i]); });
    decltype(work(items)) all;
    all.reserve(std::transform_reduce(parts.begin(), parts.end(), std::size_t{0}, std::plus(), std::ranges::size));
    for (auto& part : parts)
        all.insert(all.end(), std::make_move_iterator(part.begin()), std::make_move_iterator(part.end()));
    return all;
}

} // namespace spandrel::fill::map
