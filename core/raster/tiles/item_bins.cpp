#include "core/raster/tiles/item_bins.h"

namespace spandrel::raster::tiles {
namespace {

/// Lists no longer than this are not sorted into tiles: each tile looks at all their items.
constexpr std::array<std::uint32_t, 8> allOfAShortList{0, 1, 2, 3, 4, 5, 6, 7};

} // namespace

ItemBins::Indices ItemBins::candidates(const IndexedList& list, TileIndex tile)
{
    if (list.boxes.size() <= allOfAShortList.size())
        return Indices(allOfAShortList).first(list.boxes.size());
    const coverage::Tiling& tiling = m_tiling;
    const int first = tile.column - tile.column % tilesPerBlock;
    const int last = first + tilesPerBlock - 1;
    Bins& bins = m_bins[&list];
    if (const int block = tile.row * tiling.columns() + first; std::exchange(bins.block, block) != block) {
        for (std::vector<std::uint32_t>& column : bins.columns)
            column.clear();
        const PixelRect reach{tiling.start(first), tiling.start(tile.row), tiling.start(last) + coverage::tileSize,
                              tiling.start(tile.row) + coverage::tileSize};
        // Each difference is negative where the boxes overlap, and the sign bit survives the ands only if all are.
        const auto reaches = [&](IndexedList::Box box) {
            return ((box.top - reach.bottom) & (reach.top - box.bottom) & (box.left - reach.right) &
                    (reach.left - box.right)) < 0;
        };
        for (std::size_t group = 0; group < list.groupBoxes.size(); ++group) {
            if (!reaches(list.groupBoxes[group]))
                continue;
            const std::size_t groupEnd = std::min(list.boxes.size(), (group + 1) * IndexedList::itemsPerGroup);
            for (std::size_t i = group * IndexedList::itemsPerGroup; i < groupEnd; ++i) {
                const IndexedList::Box box = list.boxes[i];
                if (!reaches(box))
                    continue;
                const int end = std::min(last, tiling.lastAt(box.right - 1));
                for (int column = std::max(first, tiling.firstAt(box.left)); column <= end; ++column)
                    bins.columns[static_cast<std::size_t>(column - first)].push_back(static_cast<std::uint32_t>(i));
            }
        }
    }
    return bins.columns[static_cast<std::size_t>(tile.column - first)];
}

} // namespace spandrel::raster::tiles
