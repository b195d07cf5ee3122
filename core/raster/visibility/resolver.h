#pragma once

#include "core/raster/render_settings.h"
#include "core/raster/visibility/slab_sweep.h"

namespace spandrel::raster::visibility {

/// Turns a pixel's stack into its one colour.
class Resolver {
public:
    Resolver(const FragmentStore& store, const WorkingSpace& space) : m_store(store), m_space(space) {}

    /// Resolves the `stacked` pixels of row `y`, where `colors` holds their backing and `rearmost` their stacks.
    void resolveRow(Antialias mode, int y, coverage::RowMask stacked, const std::uint32_t* rearmost, Rgba* colors);

private:
    Rgba seamless(const Stack& stack);
    Rgba exact(const Stack& stack);
    Rgba byCoverage(const Stack& stack);

    const FragmentStore& m_store;
    const WorkingSpace& m_space;
    PixelScene m_scene;
    SlabSweep m_sweep;
};

} // namespace spandrel::raster::visibility
