#pragma once

#include "core/color/working_space.h"
#include "core/raster/edge_kernels.h"
#include "core/raster/visibility/fragments.h"

#include <vector>

namespace spandrel::raster::visibility {

/// Averages pixels as FaceSolver does, but eight at a time. It takes those with a few figures and edges, which are
/// nearly all, and keeps them until the tile is done, so that pixels with as many edges go together.
class BatchSolver {
public:
    /// A stack that waits, with the place where its backing is and its mean will be.
    struct Waiting {
        Rgba* color;
        std::uint32_t rearmost;
    };

    BatchSolver(const FragmentStore& store, const WorkingSpace& space, const EdgeKernels& kernels);

    /// False if the pixel is not of its kind.
    bool take(Waiting pixel);
    /// Returns the pixels that it has had to leave. They last until the next call.
    std::span<const Waiting> solve();

private:
    struct Pixel {
        Waiting stack;
        std::size_t figureCount;
        /// From the back.
        std::array<const Fragment*, PixelBatch::mostFigures> figures;
        std::array<std::uint32_t, PixelBatch::mostEdges> pieces;
        std::array<std::int32_t, PixelBatch::mostEdges> units;
    };

    void addToBatch(const Pixel& pixel, std::size_t edgeCount);
    void solveBatch();
    template <std::size_t Figures, typename Add>
    void forEachFace(const Pixel& pixel, Rgba behind, std::size_t figure, std::size_t face, const Add& add) const;
    template <std::size_t Figures> Rgba meanOf(std::size_t lane) const;

    const FragmentStore& m_store;
    const WorkingSpace& m_space;
    const EdgeKernels& m_kernels;
    coverage::Pool<Pixel> m_pixels;
    /// Indices of `m_pixels`.
    std::array<std::vector<std::uint32_t>, PixelBatch::mostEdges + 1> m_byEdgeCount;
    PixelBatch m_batch;
    std::array<const Pixel*, mostEdgeLanes> m_inBatch{};
    std::vector<Waiting> m_left;
};

} // namespace spandrel::raster::visibility
