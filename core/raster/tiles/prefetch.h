#pragma once

#include "core/raster/tiles/job.h"

namespace spandrel::raster::tiles {

/// A drawing's points lie three pointers away and are seldom cached, so each step is asked for an item early.
inline void prefetch(const IndexedList& list, std::uint32_t first, std::uint32_t second, std::uint32_t third)
{
    const auto pathOf = [&](std::uint32_t index) {
        const auto* drawing = std::get_if<Drawing>(&list.items[index].content);
        return drawing != nullptr ? drawing->figure.path : nullptr;
    };
    const auto* item = reinterpret_cast<const char*>(&list.items[third]);
    for (std::size_t offset = sizeof(Rect); offset < sizeof(DisplayItem) + sizeof(Rect); offset += 64)
        __builtin_prefetch(item + std::min(offset, sizeof(DisplayItem) - 1));
    __builtin_prefetch(pathOf(second));
    if (const void* prepared = list.prepared[first].load(std::memory_order_relaxed)) {
        __builtin_prefetch(prepared);
    } else if (const Path* path = pathOf(first)) {
        __builtin_prefetch(path->verbs().data());
        __builtin_prefetch(path->points().data());
    }
}

} // namespace spandrel::raster::tiles
