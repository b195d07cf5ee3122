#include "core/raster/tiles/tile_painter.h"

#include "core/raster/tiles/prefetch.h"

namespace spandrel::raster::tiles {

/// A cleared layer, for as long as this lives.
class TilePainter::BorrowedLayer {
public:
    BorrowedLayer(TilePainter& painter, const PixelRect& window, const TileLayer* parent) : m_painter(painter)
    {
        if (painter.m_layersInUse == painter.m_layers.size())
            painter.m_layers.push_back(std::make_unique<TileLayer>(painter.m_store, painter.m_job.kernels));
        m_layer = painter.m_layers[painter.m_layersInUse++].get();
        m_layer->reset(window, parent);
    }
    BorrowedLayer(const BorrowedLayer&) = delete;
    BorrowedLayer& operator=(const BorrowedLayer&) = delete;
    ~BorrowedLayer() { --m_painter.m_layersInUse; }

    TileLayer& operator*() const { return *m_layer; }

private:
    TilePainter& m_painter;
    TileLayer* m_layer;
};

TilePainter::TilePainter(const Job& job)
    : m_job(job), m_preparer(job), m_bins(job.tiling), m_figures(job, m_tile, m_store)
{
}

TileLayer& TilePainter::paint(TileIndex tile, std::optional<coverage::FixedPoint> sample, PackedRows packed)
{
    const coverage::Tiling& tiling = m_job.tiling;
    m_tile = {tile, {tiling.start(tile.column), tiling.start(tile.row)}, sample, packed};
    m_store.clear();
    const BorrowedLayer layer(*this,
                              {0, 0, std::min(coverage::tileSize, tiling.area.width() + tiling.apron - m_tile.corner.x),
                               std::min(coverage::tileSize, tiling.area.height() + tiling.apron - m_tile.corner.y)},
                              nullptr);
    m_tile.picture = &*layer;
    paintList(m_job.root, *layer);
    return *layer;
}

PixelRect TilePainter::inTile(const IndexedList::Box& box, const TileLayer& layer) const
{
    return m_tile.partOf({box.left, box.top, box.right, box.bottom}, layer.window());
}

void TilePainter::paintList(const IndexedList& list, TileLayer& layer)
{
    Indices rest = m_bins.candidates(list, m_tile.index);
    const auto takeUntilBlend = [&] {
        const auto blends = [&](std::uint32_t i) { return blendOf(list.items[i]) != BlendMode::Normal; };
        const Indices run(rest.begin(), list.hasBlends ? std::ranges::find_if(rest, blends) : rest.end());
        rest = rest.subspan(run.size());
        return run;
    };
    // A blend mode needs its backdrop finished, so the runs between such items go from back to front.
    paintBehind(list, takeUntilBlend(), layer);
    while (!rest.empty()) {
        const std::uint32_t index = rest.front();
        rest = rest.subspan(1);
        if (const PixelRect box = inTile(list.boxes[index], layer); !box.isEmpty()) {
            const Composite& composite = *compositeOf(list.items[index]);
            const BorrowedLayer own(*this, box, nullptr);
            paintComposite(list, index, *own);
            layer.putInFront(*own, composite.opacity, composite.blend);
        }
        if (const Indices run = takeUntilBlend(); !run.empty()) {
            const BorrowedLayer front(*this, layer.window(), nullptr);
            paintBehind(list, run, *front);
            layer.putInFront(*front, 1, BlendMode::Normal);
        }
    }
}

void TilePainter::paintBehind(const IndexedList& list, Indices indices, TileLayer& layer)
{
    for (auto next = indices.rbegin(); next != indices.rend() && !layer.isFull(); ++next) {
        if (indices.rend() - next > 3)
            prefetch(list, next[1], next[2], next[3]);
        const PixelRect box = inTile(list.boxes[*next], layer);
        if (box.isEmpty() || !layer.isOpenIn(box))
            continue;
        if (const Composite* composite = list.hasComposites ? compositeOf(list.items[*next]) : nullptr) {
            m_figures.finish(layer);
            const BorrowedLayer own(*this, box, &layer);
            paintComposite(list, *next, *own);
            layer.putBehind(*own, composite->opacity);
        } else {
            m_figures.paint(m_preparer.drawing(list, *next), layer);
        }
    }
    m_figures.finish(layer);
}

void TilePainter::paintComposite(const IndexedList& list, std::uint32_t index, TileLayer& own)
{
    const std::vector<IndexedList>& lists = m_preparer.composite(list, index);
    const std::vector<Stencil>& stencils = compositeOf(list.items[index])->stencils;
    paintList(lists.front(), own);
    for (std::size_t i = 0; i < stencils.size(); ++i) {
        const BorrowedLayer stencil(*this, own.window(), nullptr);
        paintList(lists[i + 1], *stencil);
        own.applyStencil(*stencil, stencils[i].kind);
    }
}

} // namespace spandrel::raster::tiles
