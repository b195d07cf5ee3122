#pragma once

#include "core/geometry/cancellation.h"

#include <algorithm>
#include <atomic>
#include <future>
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

} // namespace spandrel::fill::map
