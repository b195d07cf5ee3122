#pragma once

#include "core/color/working_space.h"
#include "core/raster/display_list.h"
#include "core/raster/kernels.h"
#include "core/raster/render_settings.h"

#include <atomic>
#include <mutex>

namespace spandrel::raster::tiles {

/// Display items with what the tiles need in order to find them.
struct IndexedList {
    /// The pixels that an item can touch, in the area and held just outside it.
    struct Box {
        std::int16_t left;
        std::int16_t top;
        std::int16_t right;
        std::int16_t bottom;
    };
    /// What the first thread to need it leaves for the others: a drawing's Prepared, or a composite's lists.
    using Slot = std::atomic<const void*>;

    static constexpr std::size_t itemsPerGroup = 32;

    IndexedList(const DisplayItems& source, const coverage::Tiling& tiling);

    const DisplayItems& items;
    std::vector<Box> boxes;
    /// Items that follow each other tend to lie together, so one box round each few spares looking at most.
    std::vector<Box> groupBoxes;
    mutable std::vector<Slot> prepared;
    /// Some item has a blend mode, and so needs all that lies behind it.
    bool hasBlends = false;
    bool hasComposites = false;
};

inline BlendMode blendOf(const DisplayItem& item)
{
    const Composite* composite = compositeOf(item);
    return composite != nullptr ? composite->blend : BlendMode::Normal;
}

/// What all threads of one render share.
struct Job {
    /// So that boxes fit 16 bits.
    static constexpr int largestSide = coverage::largestFixedSide / 2;

    Job(const DisplayItems& items, const RenderSettings& renderSettings, const PixelRect& area, bool precise,
        const Kernels& rowKernels);

    RenderSettings settings;
    coverage::Tiling tiling;
    std::shared_ptr<const WorkingSpace> space;
    Kernels kernels;
    IndexedList root;
    /// Whether area mode keeps each edge's coverage until the pixel is resolved. It must if gamma is to see it.
    bool keepsCoverage = !space->worksInLight();
    int threads = 1;
    /// Held by the thread that prepares a huge path. The others would each do it all again; instead they wait, and it
    /// has their cores to help.
    mutable std::mutex hugePathLock;
};

} // namespace spandrel::raster::tiles
