#include "core/raster/tiles/tile_painter.h"

#include <tuple>

namespace spandrel::raster::tiles {
namespace {

/// Lists no longer than this are not sorted into tiles: each tile looks at all their items.
constexpr std::array<std::uint32_t, 8> allOfAShortList{0, 1, 2, 3, 4, 5, 6, 7};

struct SolidSource {
    Rgba color;
    const Kernels& kernels;

    bool isOpaque() const { return spandrel::isOpaque(color); }
    Rgba at(int, int) const { return color; }
    void paintBehind(TileLayer& layer, coverage::RowMask rows, const coverage::RowMask* masks) const
    {
        kernels.fillBehind(layer.row(0), rows, masks, color);
    }
};

struct ShadedSource {
    const paint::Shader& shader;
    /// Where the tile's first pixel is sampled, in device pixels.
    Point origin;
    const Kernels& kernels;

    bool isOpaque() const { return shader.opaque; }
    Rgba at(int x, int y) const
    {
        Rgba color;
        shader.shade({origin.x + x, origin.y + y}, 1, &color);
        return color;
    }
    void paintBehind(TileLayer& layer, coverage::RowMask rows, const coverage::RowMask* masks) const
    {
        std::array<Rgba, coverage::tileSize> colors;
        coverage::forEachBit(rows, [&](int y) {
            coverage::forEachRun(masks[y], [&](int x, int count) {
                shader.shade({origin.x + x, origin.y + y}, count, colors.data());
                kernels.paintBehind(layer.row(y) + x, count, colors.data(), 1);
            });
        });
    }
};

/// Takes coverage as opacity.
template <typename Source>
void blendCrossed(const coverage::TileCover& cover, FillRule rule, const Source source, TileLayer& layer)
{
    for (const auto [winding, chain, x, y] : cover.crossed()) {
        layer.row(y)[x] = over(layer.row(y)[x], source.at(x, y) * coverage::coverageOf(winding, rule));
        layer.markPainted(y, coverage::RowMask{1} << x);
    }
}

/// Leaves fragments. A pixel that turns out to be wholly inside goes to the cover's masks instead.
template <typename Source>
[[gnu::noinline]] void stackCrossed(coverage::TileCover& cover, FillRule rule, const Source source,
                                    visibility::FragmentStore& store, TileLayer& layer)
{
    store.fragments.makeRoom(static_cast<std::uint32_t>(cover.crossedCount));
    for (const auto [winding, chain, x, y] : cover.crossed()) {
        const bool simple = chain == 0 || store.isSimple(chain);
        const float turns = std::abs(winding);
        if (simple && !(turns > 0 && turns < 1)) [[unlikely]] {
            if (const int whole = static_cast<int>(turns);
                rule == FillRule::NonZero || turns == static_cast<float>(whole)) {
                cover.inside[y] |= coverage::RowMask{isInside(whole, rule)} << x;
                cover.rows |= coverage::RowMask{isInside(whole, rule)} << y;
                continue;
            }
        }
        layer.addFigure(x, y, source.at(x, y), winding, rule, chain, simple);
    }
}

/// A drawing's points lie three pointers away and are seldom cached, so each step is asked for an item early.
void prefetch(const IndexedList& list, std::uint32_t first, std::uint32_t second, std::uint32_t third)
{
    const auto pathOf = [&](std::uint32_t index) {
        const auto* drawing = std::get_if<Drawing>(&list.items[index].content);
        return drawing != nullptr ? drawing->figure.path : nullptr;
    };
    const auto* item = reinterpret_cast<const char*>(&list.items[third]);
    for (std::size_t offset = sizeof(Rect); offset < sizeof(DisplayItem) + sizeof(Rect); offset += 64)
        __builtin_prefetch(item + std::min(offset, sizeof(DisplayItem) - 1));
    __builtin_prefetch(pathOf(second));
    if (const void* prepared = list.prepared[first].load(std::memory_order_relaxed)) {
        __builtin_prefetch(prepared);
    } else if (const Path* path = pathOf(first)) {
        __builtin_prefetch(path->verbs().data());
        __builtin_prefetch(path->points().data());
    }
}

/// The pixels that sorted, disjoint spans cover in one row of a tile.
coverage::RowMask maskOfSpans(std::span<const scan::Span> spans, Pixel first)
{
    coverage::RowMask mask = 0;
    auto span = std::ranges::partition_point(
        spans, [&](const scan::Span& s) { return std::tie(s.y, s.right) <= std::tie(first.y, first.x); });
    for (; span != spans.end() && span->y == first.y && span->left < first.x + coverage::tileSize; ++span)
        mask |=
            coverage::bitRange(std::max(span->left - first.x, 0), std::min(span->right - first.x, coverage::tileSize));
    return mask;
}

} // namespace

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

TilePainter::TilePainter(const Job& job) : m_job(job), m_preparer(job) {}

TileLayer& TilePainter::paint(TileIndex tile, std::optional<coverage::FixedPoint> sample, PackedRows packed)
{
    const coverage::Tiling& tiling = m_job.tiling;
    m_tile = tile;
    m_corner = {tiling.start(tile.column), tiling.start(tile.row)};
    m_sample = sample;
    m_packed = packed;
    m_store.clear();
    const BorrowedLayer layer(*this,
                              {0, 0, std::min(coverage::tileSize, tiling.area.width() + tiling.apron - m_corner.x),
                               std::min(coverage::tileSize, tiling.area.height() + tiling.apron - m_corner.y)},
                              nullptr);
    paintList(m_job.root, *layer);
    return *layer;
}

TilePainter::Indices TilePainter::candidates(const IndexedList& list)
{
    if (list.boxes.size() <= allOfAShortList.size())
        return Indices(allOfAShortList).first(list.boxes.size());
    const coverage::Tiling& tiling = m_job.tiling;
    const int first = m_tile.column - m_tile.column % tilesPerBlock;
    const int last = first + tilesPerBlock - 1;
    Bins& bins = m_bins[&list];
    if (const int block = m_tile.row * tiling.columns() + first; std::exchange(bins.block, block) != block) {
        for (std::vector<std::uint32_t>& column : bins.columns)
            column.clear();
        const PixelRect reach{tiling.start(first), m_corner.y, tiling.start(last) + coverage::tileSize,
                              m_corner.y + coverage::tileSize};
        // One sign test in place of four branches.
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
    return bins.columns[static_cast<std::size_t>(m_tile.column - first)];
}

PixelRect TilePainter::inTile(const PixelRect& box, const PixelRect& window) const
{
    return window.intersected(
        {box.left - m_corner.x, box.top - m_corner.y, box.right - m_corner.x, box.bottom - m_corner.y});
}

PixelRect TilePainter::inTile(const IndexedList::Box& box, const TileLayer& layer) const
{
    return inTile(PixelRect{box.left, box.top, box.right, box.bottom}, layer.window());
}

void TilePainter::paintList(const IndexedList& list, TileLayer& layer)
{
    Indices rest = candidates(list);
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
            const BorrowedLayer own(*this, box, &layer);
            paintComposite(list, *next, *own);
            layer.putBehind(*own, composite->opacity);
        } else {
            paintDrawing(list, *next, layer);
        }
    }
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

void TilePainter::paintDrawing(const IndexedList& list, std::uint32_t index, TileLayer& layer)
{
    const Prepared& prepared = m_preparer.drawing(list, index);
    const PixelRect box = inTile(prepared.outline.box, layer.window());
    if (box.isEmpty() || !layer.isOpenIn(box))
        return;
    if (prepared.shader == nullptr) {
        paintFigure(prepared, SolidSource{prepared.color, m_job.kernels}, layer);
        return;
    }
    const coverage::FixedPoint sample =
        m_sample.value_or(coverage::FixedPoint{coverage::subpixels / 2, coverage::subpixels / 2});
    const Point origin{m_job.tiling.area.left + m_corner.x + static_cast<double>(sample.x) / coverage::subpixels,
                       m_job.tiling.area.top + m_corner.y + static_cast<double>(sample.y) / coverage::subpixels};
    paintFigure(prepared, ShadedSource{*prepared.shader, origin, m_job.kernels}, layer);
}

template <typename Source>
void TilePainter::paintFigure(const Prepared& prepared, const Source& source, TileLayer& layer)
{
    const coverage::BinnedEdges& outline = prepared.outline;
    const PixelRect box = inTile(outline.box, {0, 0, coverage::tileSize, coverage::tileSize});
    if (!prepared.spans.empty()) {
        m_cover.rows = 0;
        for (int y = box.top; y < box.bottom; ++y) {
            const coverage::RowMask inside = maskOfSpans(prepared.spans, {m_corner.x, m_corner.y + y}) & layer.open(y);
            m_cover.inside[static_cast<std::size_t>(y)] = inside;
            m_cover.rows |= coverage::RowMask{inside != 0} << y;
        }
    } else {
        const bool keepsFragments = addEdges(outline, box);
        m_cells.drain(prepared.rule, layer.openMasks(), m_cover);
        if (keepsFragments)
            stackCrossed(m_cover, prepared.rule, source, m_store, layer);
        else
            blendCrossed(m_cover, prepared.rule, source, layer);
    }

    // Most pixels of most drawings are one opaque colour with nothing in front, and need no arithmetic at all.
    const bool packs = source.isOpaque() && prepared.shader == nullptr && m_packed.first != nullptr &&
                       &layer == m_layers.front().get();
    const coverage::RowMask hides = source.isOpaque() ? ~coverage::RowMask{0} : 0;
    coverage::RowMask mixedRows = 0;
    for (coverage::RowMask rows = m_cover.rows; rows != 0; rows &= rows - 1) {
        const int y = std::countr_zero(rows);
        coverage::RowMask& inside = m_cover.inside[static_cast<std::size_t>(y)];
        layer.close(y, inside & hides);
        if (packs) {
            m_packed.fill(y, inside & ~layer.painted(y), prepared.argb);
            inside &= layer.painted(y);
        }
        layer.markPainted(y, inside);
        mixedRows |= coverage::RowMask{inside != 0} << y;
    }
    if (mixedRows != 0)
        source.paintBehind(layer, mixedRows, m_cover.inside.data());
}

bool TilePainter::addEdges(const coverage::BinnedEdges& outline, const PixelRect& box)
{
    const coverage::CellGrid::Edges edges{outline.points, outline.stretchesFor(m_tile.row), m_corner, box};
    if (m_sample) {
        m_cells.addPointSamples(edges, *m_sample);
        return false;
    }
    if (m_job.settings.antialias == Antialias::Area) {
        m_cells.addAreas(edges);
        return m_job.keepsCoverage;
    }
    m_cells.addAreasAndChains(edges, m_store);
    return true;
}

} // namespace spandrel::raster::tiles
