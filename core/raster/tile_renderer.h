#pragma once

#include "core/raster/renderer.h"
#include "core/raster/tiles/job.h"

namespace spandrel::raster {

/// Shares the tiles of an area among threads, which keep what they have prepared from one band of rows to the next.
class TileRenderer {
public:
    /// No side of the area is longer than tiles::Job::largestSide. The items and `execution` must outlive this.
    TileRenderer(const DisplayItems& items, const RenderSettings& settings, const PixelRect& area, PixelLayout layout,
                 const Execution& execution);
    ~TileRenderer();

    int tileHeight() const { return m_job.tiling.step(); }
    /// Renders the area's part of the surface, which holds whole rows of tiles below those rendered before.
    void render(const Surface& surface);

private:
    class Worker;

    tiles::Job m_job;
    const Execution& m_execution;
    std::vector<std::unique_ptr<Worker>> m_workers;
};

} // namespace spandrel::raster
