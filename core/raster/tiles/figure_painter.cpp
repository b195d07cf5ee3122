#include "core/raster/tiles/figure_painter.h"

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
    const PixelRect box = m_tile.partOf(outline.box, {0, 0, coverage::tileSize, coverage::tileSize});
    if (!prepared.spans.empty()) {
        m_cover.rows = 0;
        for (int y = box.top; y < box.bottom; ++y) {
            const coverage::RowMask inside =
                maskOfSpans(prepared.spans, {m_tile.corner.x, m_tile.corner.y + y}) & layer.open(y);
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
    const bool packs =
        source.isOpaque() && prepared.shader == nullptr && m_tile.packed.first != nullptr && &layer == m_tile.picture;
    const coverage::RowMask hides = source.isOpaque() ? ~coverage::RowMask{0} : 0;
    coverage::RowMask mixedRows = 0;
    for (coverage::RowMask rows = m_cover.rows; rows != 0; rows &= rows - 1) {
        const int y = std::countr_zero(rows);
        coverage::RowMask& inside = m_cover.inside[static_cast<std::size_t>(y)];
        layer.close(y, inside & hides);
        if (packs) {
            m_tile.packed.fill(y, inside & ~layer.painted(y), prepared.argb);
            inside &= layer.painted(y);
        }
        layer.markPainted(y, inside);
        mixedRows |= coverage::RowMask{inside != 0} << y;
    }
    if (mixedRows != 0)
        source.paintBehind(layer, mixedRows, m_cover.inside.data());
}

bool FigurePainter::addEdges(const coverage::BinnedEdges& outline, const PixelRect& box)
{
    const coverage::CellGrid::Edges edges{outline.points, outline.stretchesFor(m_tile.index.row), m_tile.corner, box};
    if (m_tile.sample) {
        m_cells.addPointSamples(edges, *m_tile.sample);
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
