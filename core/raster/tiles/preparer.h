#pragma once

#include "core/raster/coverage/binned_edges.h"
#include "core/raster/paint/shader.h"
#include "core/raster/tiles/job.h"
#include "core/scan/span.h"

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

/// Prepares items when a tile first shows them, so hidden ones are never flattened. One for each thread;
/// all must outlive the render, because they share results.
class Preparer {
public:
    explicit Preparer(const Job& job) : m_job(job), m_outlines(job.tiling) {}

    const Prepared& drawing(const IndexedList& list, std::uint32_t index)
    {
        const void* known = list.prepared[index].load(std::memory_order_acquire);
        return known != nullptr ? *static_cast<const Prepared*>(known) : prepareDrawing(list, index);
    }
    /// The composite's own items, then those of each stencil.
    const std::vector<IndexedList>& composite(const IndexedList& list, std::uint32_t index);
    /// Frees the outlines that lie wholly above a row of tiles, which all threads must have reached.
    void releaseAbove(int row) { m_outlines.releaseAbove(row); }

private:
    const Prepared& prepareDrawing(const IndexedList& list, std::uint32_t index);
    const Prepared& prepare(const Drawing& drawing, int lastRow);
    std::span<Polylines> ringsOf(const Figure& figure, const Flattening& flattening);
    void takeSpans(std::vector<scan::Span>& spans, Prepared& prepared);
    bool takeBrush(const Brush& brush, const Homography& toDevice, const Drawing& drawing, Prepared& prepared);

    const Job& m_job;
    coverage::EdgeBinner m_outlines;
    std::pmr::monotonic_buffer_resource m_buffer{std::size_t{1} << 16};
    std::pmr::polymorphic_allocator<> m_arena{&m_buffer};
    /// One for each share of a path.
    std::vector<Polylines> m_rings{1};
    std::vector<std::unique_ptr<paint::Shader>> m_shaders;
    std::vector<std::unique_ptr<std::vector<IndexedList>>> m_lists;
};

} // namespace spandrel::raster::tiles
