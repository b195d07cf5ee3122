#include "core/raster/tiles/figure_painter.h"
#include "core/raster/hot_loop.h"

#include <tuple>

namespace spandrel::raster::tiles {
namespace {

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
SPANDREL_HOT_LOOP void blendCrossed(const coverage::TileCover& cover, FillRule rule, const Source source,
                                    TileLayer& layer)
{
    for (const coverage::TileCover::Crossed& crossed : cover.crossed()) {
        const coverage::TilePixel pixel = crossed.pixel;
        Rgba& color = layer.row(0)[pixel.index()];
        color = over(color, source.at(pixel.x(), pixel.y()) * coverage::coverageOf(crossed.meanWinding, rule));
        layer.markPainted(pixel.y(), pixel.bit());
    }
}

/// Leaves fragments. A pixel that turns out to be wholly inside goes to the cover's masks instead.
template <typename Source>
SPANDREL_HOT_LOOP void stackCrossed(coverage::TileCover& cover, FillRule rule, const Source source,
                                    visibility::FragmentStore& store, TileLayer& layer)
{
    store.fragments.makeRoom(static_cast<std::uint32_t>(cover.crossedCount));
    visibility::Fragment* const fragments = store.fragments.data();
    std::uint32_t next = store.fragments.size();
    for (const coverage::TileCover::Crossed& crossed : cover.crossed()) {
        const coverage::TilePixel pixel = crossed.pixel;
        const float turns = std::abs(crossed.meanWinding);
        if (!(std::abs(turns - 0.5F) < 0.5F) && crossed.line.isSimple()) [[unlikely]] {
            if (const int whole = static_cast<int>(turns);
                rule == FillRule::NonZero ? whole != 0 || turns == 0 : turns == static_cast<float>(whole)) {
                cover.inside[static_cast<std::size_t>(pixel.y())] |= isInside(whole, rule) ? pixel.bit() : 0;
                cover.rows |= coverage::RowMask{isInside(whole, rule)} << pixel.y();
                continue;
            }
        }
        next += layer.addFigure(crossed, source.at(pixel.x(), pixel.y()), rule, fragments, next) ? 1 : 0;
    }
    store.fragments.setSize(next);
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

void FigurePainter::paint(const Prepared& prepared, TileLayer& layer)
{
    const PixelRect box = m_tile.partOf(prepared.outline.box, layer.window());
    if (box.isEmpty() || !layer.isOpenIn(box))
        return;
    if (prepared.shader == nullptr) {
        paintFigure(prepared, SolidSource{prepared.color, m_job.kernels}, layer);
        return;
    }
    const coverage::FixedPoint sample =
        m_tile.sample.value_or(coverage::FixedPoint{coverage::subpixels / 2, coverage::subpixels / 2});
    const Point origin{m_job.tiling.area.left + m_tile.corner.x + static_cast<double>(sample.x) / coverage::subpixels,
                       m_job.tiling.area.top + m_tile.corner.y + static_cast<double>(sample.y) / coverage::subpixels};
    paintFigure(prepared, ShadedSource{*prepared.shader, origin, m_job.kernels}, layer);
}

template <typename Source>
void FigurePainter::paintFigure(const Prepared& prepared, const Source& source, TileLayer& layer)
{
    const coverage::BinnedEdges& outline = prepared.outline;
    if (!prepared.spans.empty()) {
        const PixelRect box = m_tile.partOf(outline.box, {0, 0, coverage::tileSize, coverage::tileSize});
        finish(layer);
        m_cover.rows = 0;
        for (int y = box.top; y < box.bottom; ++y) {
            const coverage::RowMask inside =
                maskOfSpans(prepared.spans, {m_tile.corner.x, m_tile.corner.y + y}) & layer.open(y);
            m_cover.inside[static_cast<std::size_t>(y)] = inside;
            m_cover.rows |= coverage::RowMask{inside != 0} << y;
        }
    } else {
        const bool keepsFragments = addEdges(outline);
        m_cells.drain(prepared.rule, layer.openRows(), layer.openMasks(), m_cover);
        if (m_cover.crossedCount == 0 && m_cover.rows == 0)
            return;
        if (m_cover.crossedCount == 0 && prepared.shader == nullptr && (!source.isOpaque() || alphaOf(m_wash) > 0) &&
            layer.isOpenOnlyIn(m_cover)) {
            m_wash = over(m_wash, prepared.color);
            if (isOpaque(m_wash))
                layWash(layer);
            return;
        }
        // An opaque wash has been laid already, so this closes no pixel.
        finish(layer);
        if (keepsFragments)
            stackCrossed(m_cover, prepared.rule, source, m_store, layer);
        else
            blendCrossed(m_cover, prepared.rule, source, layer);
    }

    if (m_cover.rows != 0)
        paintInside(m_cover, source, prepared.shader == nullptr ? std::optional(prepared.argb) : std::nullopt, layer);
}

template <typename Source>
void FigurePainter::paintInside(coverage::TileMask& inside, const Source& source, std::optional<std::uint32_t> argb,
                                TileLayer& layer)
{
    // Most pixels of most drawings are one opaque colour with nothing in front, and need no arithmetic at all.
    if (source.isOpaque() && argb && m_tile.packed.first != nullptr && &layer == m_tile.picture)
        layer.packBare(inside, m_tile.packed, *argb);
    else
        layer.mark(inside, source.isOpaque());
    if (inside.rows != 0)
        source.paintBehind(layer, inside.rows, inside.inside.data());
}

void FigurePainter::layWash(TileLayer& layer)
{
    const SolidSource wash{std::exchange(m_wash, Rgba{}), m_job.kernels};
    Rgba stored = m_job.space->worksInStoredValues() ? wash.color : m_job.space->toStored(wash.color);
    std::uint32_t argb = 0;
    m_job.kernels.packStraight(&stored, 1, &argb);
    coverage::TileMask open{layer.openRows()};
    std::copy_n(layer.openMasks(), coverage::tileSize, open.inside.begin());
    paintInside(open, wash, argb, layer);
}

bool FigurePainter::addEdges(const coverage::BinnedEdges& outline)
{
    const coverage::CellGrid::Edges edges{outline.points, outline.ringsFor(m_tile.index.row), m_tile.corner};
    if (m_tile.sample) {
        m_cells.addPointSamples(edges, *m_tile.sample);
        return false;
    }
    if (m_job.settings.antialias == Antialias::Area) {
        m_cells.addAreas(edges, m_store);
        return m_job.keepsCoverage;
    }
    m_cells.addAreasAndPieces(edges, m_store);
    return true;
}

} // namespace spandrel::raster::tiles
