#include "core/raster/tiles/tile_layer.h"
#include "core/raster/hot_loop.h"

namespace spandrel::raster::tiles {
namespace {

visibility::Fragment layerFragment(const visibility::Stack& own, float opacity, BlendMode blend)
{
    return {{Rgba{}, own.backing}, 0, own.rearmost, opacity, visibility::Fragment::Kind::Layer, {}, blend, {}};
}

} // namespace

void TileLayer::reset(const PixelRect& window, const TileLayer* parent)
{
    for (int y = m_window.top; y < m_window.bottom && !m_isClear; ++y)
        if (const coverage::RowMask pixels = painted(y); pixels != 0) {
            const int first = std::countr_zero(pixels);
            std::memset(row(y) + first, 0, sizeof(Rgba) * static_cast<std::size_t>(std::bit_width(pixels >> first)));
            m_painted[y] = m_stacked[y] = 0;
        }
    m_isClear = false;
    std::fill(m_open + m_window.top, m_open + m_window.bottom, 0);
    m_window = window;
    const coverage::RowMask columns = coverage::bitRange(window.left, window.right);
    m_openRows = coverage::bitRange(window.top, window.bottom);
    std::fill(m_open + window.top, m_open + window.bottom, columns);
    if (parent != nullptr)
        for (int y = window.top; y < window.bottom; ++y)
            close(y, ~parent->m_open[y]);
}

void TileLayer::forgetPaint()
{
    std::ranges::fill(m_painted, 0);
    std::ranges::fill(m_stacked, 0);
    m_isClear = true;
}

void TileLayer::mark(const coverage::TileMask& cover, bool closes)
{
    coverage::forEachBit(cover.rows, [&](int y) { m_painted[y] |= cover.inside[static_cast<std::size_t>(y)]; });
    if (closes)
        coverage::forEachBit(cover.rows, [&](int y) { close(y, cover.inside[static_cast<std::size_t>(y)]); });
}

SPANDREL_HOT_LOOP void TileLayer::packBare(coverage::TileMask& cover, const PackedRows& packed, std::uint32_t argb)
{
    std::array<coverage::RowMask, coverage::tileSize> bare;
    coverage::RowMask mixedRows = 0;
    coverage::RowMask fullRows = 0;
    for (coverage::RowMask rows = cover.rows; rows != 0; rows &= rows - 1) {
        const auto y = static_cast<unsigned>(std::countr_zero(rows));
        const coverage::RowMask inside = cover.inside[y];
        const coverage::RowMask mixed = inside & (m_painted[y] | m_stacked[y]);
        bare[y] = inside ^ mixed;
        cover.inside[y] = mixed;
        m_open[y] &= ~inside;
        mixedRows |= mixed != 0 ? rows & -rows : 0;
        fullRows |= m_open[y] == 0 ? rows & -rows : 0;
    }
    m_openRows &= ~fullRows;
    m_kernels.fillPacked(packed.first, packed.bytesPerRow, std::exchange(cover.rows, mixedRows), bare.data(), argb);
}

void TileLayer::packBlank(const PackedRows& packed) const
{
    std::array<coverage::RowMask, coverage::tileSize> blank;
    coverage::forEachBit(m_openRows, [&](int y) { blank[static_cast<std::size_t>(y)] = m_open[y] & ~painted(y); });
    m_kernels.fillPacked(packed.first, packed.bytesPerRow, m_openRows, blank.data(), 0);
}

void TileLayer::putBehind(TileLayer& other, float opacity)
{
    const PixelRect& box = other.m_window;
    for (int y = box.top; y < box.bottom; ++y) {
        const coverage::RowMask wanted = m_open[y] & other.painted(y);
        m_painted[y] |= wanted;
        coverage::forEachRun(wanted & ~other.m_stacked[y], [&](int x, int count) {
            m_kernels.paintBehind(row(y) + x, count, other.row(y) + x, opacity);
        });
        m_store.fragments.makeRoom(coverage::tileSize);
        coverage::forEachBit(wanted & other.m_stacked[y], [&](int x) {
            visibility::Fragment layer = layerFragment(other.stackAt(x, y), opacity, BlendMode::Normal);
            layer.front = stackAt(x, y).rearmost;
            layer.colors[0] = std::exchange(row(y)[x], Rgba{});
            m_rearmost[y * coverage::rowStride + x] = m_store.fragments.add(layer);
        });
        m_stacked[y] |= wanted & other.m_stacked[y];
        if (opacity >= 1) {
            coverage::RowMask opaque = 0;
            coverage::forEachBit(wanted, [&](int x) { opaque |= coverage::RowMask{isOpaque(row(y)[x])} << x; });
            close(y, opaque);
        }
    }
}

void TileLayer::addInFront(int x, int y, const visibility::Fragment& fragment)
{
    m_store.fragments.makeRoom(1);
    const std::uint32_t added = m_store.fragments.add(fragment);
    std::uint32_t* link = &m_rearmost[y * coverage::rowStride + x];
    if ((m_stacked[y] >> x & 1) != 0)
        while (*link != 0)
            link = &m_store.fragments[*link].front;
    *link = added;
    m_stacked[y] |= coverage::RowMask{1} << x;
}

void TileLayer::putInFront(TileLayer& other, float opacity, BlendMode blend)
{
    for (int y = other.m_window.top; y < other.m_window.bottom; ++y) {
        m_painted[y] |= other.painted(y);
        coverage::forEachBit(other.painted(y), [&](int x) {
            const visibility::Stack front = other.stackAt(x, y);
            if (front.rearmost == 0 && stackAt(x, y).rearmost == 0)
                row(y)[x] = blended(blend, front.backing * opacity, row(y)[x]);
            else
                addInFront(x, y, layerFragment(front, opacity, blend));
        });
    }
}

void TileLayer::applyStencil(TileLayer& other, Stencil::Kind kind)
{
    const PixelRect& box = other.m_window;
    for (int y = box.top; y < box.bottom; ++y) {
        Rgba* colors = row(y);
        const Rgba* stencil = other.row(y);
        const coverage::RowMask stacked = m_stacked[y] | (other.m_stacked[y] & m_painted[y]);
        coverage::forEachBit(m_painted[y] & ~stacked,
                             [&](int x) { colors[x] *= visibility::Fragment::passing(kind, stencil[x]); });
        coverage::forEachBit(stacked, [&](int x) {
            const visibility::Stack own = other.stackAt(x, y);
            const float passing = visibility::Fragment::passing(kind, own.backing);
            const bool isEmpty = stackAt(x, y).rearmost == 0 && alphaOf(colors[x]) <= 0;
            if (isEmpty || (own.rearmost == 0 && passing <= 0)) {
                colors[x] = Rgba{};
                m_stacked[y] &= ~(coverage::RowMask{1} << x);
            } else if (own.rearmost != 0 || passing < 1) {
                addInFront(
                    x, y,
                    {{Rgba{}, own.backing}, 0, own.rearmost, 0, visibility::Fragment::Kind::Stencil, {}, {}, kind});
            }
        });
    }
}

} // namespace spandrel::raster::tiles
