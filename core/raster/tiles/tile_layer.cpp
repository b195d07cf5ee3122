#include "core/raster/tiles/tile_layer.h"

namespace spandrel::raster::tiles {
namespace {

visibility::Fragment layerFragment(const visibility::Stack& own, float opacity, BlendMode blend)
{
    return {{Rgba{}, own.backing}, 0, own.rearmost, opacity, visibility::Fragment::Kind::Layer, {}, blend, {}};
}

} // namespace

void TileLayer::reset(const PixelRect& window, const TileLayer* parent)
{
    for (int y = m_window.top; y < m_window.bottom; ++y) {
        if (const coverage::RowMask painted = std::exchange(m_painted[y], 0); painted != 0) {
            const int first = std::countr_zero(painted);
            std::memset(row(y) + first, 0,
                        sizeof(Rgba) *
                            static_cast<std::size_t>(coverage::tileSize - std::countl_zero(painted) - first));
        }
        m_stacked[y] = 0;
        m_open[y] = 0;
    }
    m_window = window;
    m_openRows = 0;
    const coverage::RowMask columns = coverage::bitRange(window.left, window.right);
    for (int y = window.top; y < window.bottom; ++y) {
        m_open[y] = parent != nullptr ? columns & parent->m_open[y] : columns;
        m_openRows |= coverage::RowMask{m_open[y] != 0} << y;
    }
}

void TileLayer::putBehind(TileLayer& other, float opacity)
{
    const PixelRect& box = other.m_window;
    for (int y = box.top; y < box.bottom; ++y) {
        const coverage::RowMask wanted = m_open[y] & other.m_painted[y];
        m_painted[y] |= wanted;
        coverage::forEachRun(wanted & ~other.m_stacked[y], [&](int x, int count) {
            m_kernels.paintBehind(row(y) + x, count, other.row(y) + x, opacity);
        });
        m_store.fragments.makeRoom(coverage::tileSize);
        coverage::forEachBit(wanted & other.m_stacked[y], [&](int x) {
            visibility::Fragment layer = layerFragment(other.stackAt(x, y), opacity, BlendMode::Normal);
            layer.front = stackAt(x, y).rearmost;
            layer.colors[0] = std::exchange(row(y)[x], Rgba{});
            m_rearmost[y * coverage::tileSize + x] = m_store.fragments.add(layer);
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
    std::uint32_t* link = &m_rearmost[y * coverage::tileSize + x];
    if ((m_stacked[y] >> x & 1) != 0)
        while (*link != 0)
            link = &m_store.fragments[*link].front;
    *link = added;
    m_stacked[y] |= coverage::RowMask{1} << x;
}

void TileLayer::putInFront(TileLayer& other, float opacity, BlendMode blend)
{
    for (int y = other.m_window.top; y < other.m_window.bottom; ++y) {
        m_painted[y] |= other.m_painted[y];
        coverage::forEachBit(other.m_painted[y], [&](int x) {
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
