#pragma once

#include "core/raster/coverage/binned_edges.h"
#include "core/raster/kernels.h"
#include "core/raster/paint/shader.h"
#include "core/raster/render_settings.h"
#include "core/scan/span.h"

#include <atomic>

namespace spandrel::raster::tiles {

/// A drawing made ready for the tiles.
struct Prepared {
    Rgba color{};
    /// The same as it is stored, if it is opaque.
    std::uint32_t argb = 0;
    FillRule rule = FillRule::NonZero;
    /// Takes the place of `color`.
    const paint::Shader* shader = nullptr;
    coverage::BinnedEdges outline;
    /// For a pixel-exact drawing these take the place of the outline's edges: in the area, sorted and disjoint.
    std::span<const scan::Span> spans;
};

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
};

/// Prepares items when a tile first shows them, so hidden ones are never flattened. One for each thread;
/// all must outlive the render, because they share results.
class Preparer {
public:
    explicit Preparer(const Job& job) : m_job(job) {}

    const Prepared& drawing(const IndexedList& list, std::uint32_t index)
    {
        const void* known = list.prepared[index].load(std::memory_order_acquire);
        return known != nullptr ? *static_cast<const Prepared*>(known) : prepareDrawing(list, index);
    }
    /// The composite's own items, then those of each stencil.
    const std::vector<IndexedList>& composite(const IndexedList& list, std::uint32_t index);

private:
    const Prepared& prepareDrawing(const IndexedList& list, std::uint32_t index);
    const Prepared& prepare(const Drawing& drawing);
    void takeSpans(std::vector<scan::Span>& spans, Prepared& prepared);
    bool takeBrush(const Brush& brush, const Homography& toDevice, const Drawing& drawing, Prepared& prepared);

    const Job& m_job;
    coverage::EdgeBinner m_outlines;
    Polylines m_rings;
    std::vector<std::unique_ptr<paint::Shader>> m_shaders;
    std::vector<std::unique_ptr<std::vector<IndexedList>>> m_lists;
};

} // namespace spandrel::raster::tiles
