#pragma once

#include "core/raster/render_settings.h"
#include "core/raster/visibility/batch_solver.h"
#include "core/raster/visibility/faces.h"
#include "core/raster/visibility/slab_sweep.h"

namespace spandrel::raster::visibility {

/// Turns a pixel's stack into its one colour.
class Resolver {
public:
    Resolver(const FragmentStore& store, const WorkingSpace& space, const EdgeKernels& kernels)
        : m_store(store), m_space(space), m_batches(store, space, kernels), m_faces(store, space, kernels)
    {
    }

    /// Resolves the `stacked` pixels of a row, where `colors` holds their backing and `rearmost` their stacks.
    /// Some of them wait for finish().
    void resolveRow(Antialias mode, coverage::RowMask stacked, const std::uint32_t* rearmost, Rgba* colors);
    void finish();

private:
    Rgba seamless(const Stack& stack);
    Rgba exact(const Stack& stack);
    Rgba byCoverage(const Stack& stack);

    const FragmentStore& m_store;
    const WorkingSpace& m_space;
    BatchSolver m_batches;
    FaceSolver m_faces;
    PixelScene m_scene;
    SlabSweep m_sweep;
};

} // namespace spandrel::raster::visibility
