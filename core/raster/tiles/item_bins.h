#pragma once

#include "core/raster/tiles/job.h"

#include <unordered_map>

namespace spandrel::raster::tiles {

/// A tile's column and row.
struct TileIndex {
    int column = 0;
    int row = 0;
};

/// Finds the items of a list that may touch a tile. One for each thread.
class ItemBins {
public:
    /// A thread takes this many neighbouring tiles at a time, and sorts the items into them in one pass.
    static constexpr int tilesPerBlock = 8;
    using Indices = std::span<const std::uint32_t>;

    explicit ItemBins(const coverage::Tiling& tiling) : m_tiling(tiling) {}

    /// Back to front. They last until the list is asked about a tile of another block.
    Indices candidates(const IndexedList& list, TileIndex tile);

private:
    struct Bins {
        int block = -1;
        std::array<std::vector<std::uint32_t>, tilesPerBlock> columns;
    };

    const coverage::Tiling& m_tiling;
    std::unordered_map<const IndexedList*, Bins> m_bins;
};

} // namespace spandrel::raster::tiles
