#pragma once

#include "core/raster/tiles/item_bins.h"
#include "core/raster/tiles/packed_rows.h"
#include "core/raster/tiles/preparer.h"
#include "core/raster/tiles/tile_layer.h"

namespace spandrel::raster::tiles {

/// The tile that is being painted.
struct TileTarget {
    TileIndex index;
    /// Its first pixel, in the area.
    Pixel corner;
    /// See TilePainter::paint().
    std::optional<coverage::FixedPoint> sample;
    PackedRows packed;
    /// The layer of the picture itself, which alone may write to `packed`.
    const TileLayer* picture = nullptr;

    /// The part of a box in the area that lies in a window of the tile.
    PixelRect partOf(const PixelRect& box, const PixelRect& window) const
    {
        return window.intersected(
            {box.left - corner.x, box.top - corner.y, box.right - corner.x, box.bottom - corner.y});
    }
};

/// Paints one fill or stroke behind what a layer holds, leaving fragments where its edges pass. One for each thread.
class FigurePainter {
public:
    FigurePainter(const Job& job, const TileTarget& tile, visibility::FragmentStore& store)
        : m_job(job), m_tile(tile), m_store(store), m_cells(*job.kernels.edges)
    {
    }

    /// Call finish() before anything else uses the layer, and before painting another.
    void paint(const Prepared& prepared, TileLayer& layer);
    void finish(TileLayer& layer)
    {
        if (alphaOf(m_wash) > 0)
            layWash(layer);
    }

private:
    template <typename Source> void paintFigure(const Prepared& prepared, const Source& source, TileLayer& layer);
    /// Puts an outline into the cells. True if the pixels that it crosses are to keep fragments.
    bool addEdges(const coverage::BinnedEdges& outline);
    /// `argb` is the source's colour as it is stored, if it has only one.
    template <typename Source>
    void paintInside(coverage::TileMask& inside, const Source& source, std::optional<std::uint32_t> argb,
                     TileLayer& layer);
    void layWash(TileLayer& layer);

    const Job& m_job;
    const TileTarget& m_tile;
    visibility::FragmentStore& m_store;
    coverage::CellGrid m_cells;
    coverage::TileCover m_cover;
    /// The latest flat colours that each covered all that is open. They are mixed once, and not in every pixel.
    Rgba m_wash{};
};

} // namespace spandrel::raster::tiles
