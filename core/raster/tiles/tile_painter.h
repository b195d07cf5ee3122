#pragma once

#include "core/raster/tiles/job.h"
#include "core/raster/tiles/tile_layer.h"

#include <unordered_map>

namespace spandrel::raster::tiles {

/// A tile's column and row.
struct TileIndex {
    int column = 0;
    int row = 0;
};

/// Paints a job's tiles, leaving stacks of fragments where there are edges. One for each thread.
class TilePainter {
public:
    /// A thread takes this many neighbouring tiles at a time, and sorts the items into them in one pass.
    static constexpr int tilesPerBlock = 8;

    explicit TilePainter(const Job& job);

    /// With `sample`, each pixel gets the colour at that point of it, and no stacks are made.
    /// With `packed`, pixels that are closed but not painted have gone straight there; blend modes rule that out.
    /// The layer is good until the next call.
    TileLayer& paint(TileIndex tile, std::optional<coverage::FixedPoint> sample = std::nullopt, PackedRows packed = {});
    const visibility::FragmentStore& store() const { return m_store; }

private:
    using Indices = std::span<const std::uint32_t>;
    struct Bins {
        int block = -1;
        std::array<std::vector<std::uint32_t>, tilesPerBlock> columns;
    };
    class BorrowedLayer;

    Indices candidates(const IndexedList& list);
    PixelRect inTile(const PixelRect& box, const PixelRect& window) const;
    PixelRect inTile(const IndexedList::Box& box, const TileLayer& layer) const;

    void paintList(const IndexedList& list, TileLayer& layer);
    void paintBehind(const IndexedList& list, Indices indices, TileLayer& layer);
    void paintComposite(const IndexedList& list, std::uint32_t index, TileLayer& own);
    void paintDrawing(const IndexedList& list, std::uint32_t index, TileLayer& layer);
    template <typename Source> void paintFigure(const Prepared& prepared, const Source& source, TileLayer& layer);
    /// Puts an outline into the cells. True if the pixels that it crosses are to keep fragments.
    bool addEdges(const coverage::BinnedEdges& outline, const PixelRect& box);

    const Job& m_job;
    Preparer m_preparer;
    coverage::CellGrid m_cells;
    coverage::TileCover m_cover;
    visibility::FragmentStore m_store;
    std::vector<std::unique_ptr<TileLayer>> m_layers;
    std::size_t m_layersInUse = 0;
    std::unordered_map<const IndexedList*, Bins> m_bins;
    TileIndex m_tile;
    /// The tile's first pixel, in the area.
    Pixel m_corner;
    std::optional<coverage::FixedPoint> m_sample;
    PackedRows m_packed;
};

} // namespace spandrel::raster::tiles
