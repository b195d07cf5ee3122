#pragma once

#include "core/raster/tiles/figure_painter.h"

namespace spandrel::raster::tiles {

/// Composites a job's items into its tiles, leaving stacks of fragments where there are edges. One for each thread.
class TilePainter {
public:
    explicit TilePainter(const Job& job);

    /// With `sample`, each pixel gets the colour at that point of it, and no stacks are made.
    /// With `packed`, pixels that are closed but not painted have gone straight there; blend modes rule that out.
    /// The layer is good until the next call.
    TileLayer& paint(TileIndex tile, std::optional<coverage::FixedPoint> sample = std::nullopt, PackedRows packed = {});
    /// See Preparer::releaseAbove().
    void releaseAbove(int row) { m_preparer.releaseAbove(row); }
    const visibility::FragmentStore& store() const { return m_store; }

private:
    using Indices = ItemBins::Indices;
    class BorrowedLayer;

    PixelRect inTile(const IndexedList::Box& box, const TileLayer& layer) const;

    void paintList(const IndexedList& list, TileLayer& layer);
    void paintBehind(const IndexedList& list, Indices indices, TileLayer& layer);
    void paintComposite(const IndexedList& list, std::uint32_t index, TileLayer& own);

    const Job& m_job;
    Preparer m_preparer;
    ItemBins m_bins;
    TileTarget m_tile;
    visibility::FragmentStore m_store;
    FigurePainter m_figures;
    std::vector<std::unique_ptr<TileLayer>> m_layers;
    std::size_t m_layersInUse = 0;
};

} // namespace spandrel::raster::tiles
