#pragma once

#include "core/raster/kernels.h"
#include "core/raster/visibility/fragments.h"

#include <cstring>

namespace spandrel::raster::tiles {

/// One tile of a picture or of a group in it. It is painted front to back, so what is hidden is never drawn.
class TileLayer {
public:
    TileLayer(visibility::FragmentStore& store, const Kernels& kernels) : m_store(store), m_kernels(kernels) {}

    /// Makes `window` transparent. Pixels outside it, and those hidden in `parent`, will not be painted.
    void reset(const PixelRect& window, const TileLayer* parent = nullptr);

    const PixelRect& window() const { return m_window; }
    /// Each pixel's colour, or where it has fragments the colour behind them.
    Rgba* row(int y) { return m_colors + static_cast<std::ptrdiff_t>(y) * colorStride; }
    /// The pixels that may have colour or fragments. Whoever writes to row() has to mark them.
    coverage::RowMask painted(int y) const { return m_painted[y]; }
    void markPainted(int y, coverage::RowMask pixels) { m_painted[y] |= pixels; }
    /// The pixels that have fragments.
    coverage::RowMask stacked(int y) const { return m_stacked[y]; }
    const std::uint32_t* rearmost(int y) const
    {
        return m_rearmost + static_cast<std::ptrdiff_t>(y) * coverage::tileSize;
    }
    visibility::Stack stackAt(int x, int y) const
    {
        return {m_colors[y * colorStride + x], (m_stacked[y] >> x & 1) != 0 ? rearmost(y)[x] : 0, {x, y}};
    }

    /// The pixels in which more paint could still show.
    coverage::RowMask open(int y) const { return m_open[y]; }
    const coverage::RowMask* openMasks() const { return m_open; }
    bool isFull() const { return m_openRows == 0; }
    bool isOpenIn(const PixelRect& box) const
    {
        const coverage::RowMask columns = coverage::bitRange(box.left, box.right);
        for (coverage::RowMask rows = m_openRows & coverage::bitRange(box.top, box.bottom); rows != 0; rows &= rows - 1)
            if ((m_open[std::countr_zero(rows)] & columns) != 0)
                return true;
        return false;
    }
    void close(int y, coverage::RowMask pixels)
    {
        m_open[y] &= ~pixels;
        m_openRows &= ~(coverage::RowMask{m_open[y] == 0} << y);
    }

    /// Puts a figure that covers part of a pixel behind what is there. The store must have room.
    [[gnu::always_inline]] void addFigure(int x, int y, Rgba color, float meanWinding, FillRule rule,
                                          std::uint32_t chain, bool simple)
    {
        const Rgba before = std::exchange(row(y)[x], Rgba{});
        std::uint32_t& rearmost = m_rearmost[y * coverage::tileSize + x];
        // Written in place, member by member: copying a fresh one would stall on its small members.
        const std::uint32_t index = m_store.fragments.size();
        visibility::Fragment& figure = m_store.fragments[index];
        figure.colors[0] = before;
        figure.colors[1] = over(before, color);
        figure.front = 0;
        figure.link = chain;
        figure.amount = meanWinding;
        figure.kind = simple ? visibility::Fragment::Kind::Simple : visibility::Fragment::Kind::Tangled;
        figure.rule = rule;
        if ((m_stacked[y] >> x & 1) != 0) {
            visibility::Fragment& ahead = m_store.fragments[rearmost];
            if (simple && chain != 0 && joinSharedEdge(ahead, figure)) {
                close(y, coverage::RowMask{isOpaque(ahead.inside() * ahead.outside())} << x);
                return;
            }
            figure.front = rearmost;
        }
        m_store.fragments.setSize(index + 1);
        rearmost = index;
        m_stacked[y] |= coverage::RowMask{1} << x;
        m_painted[y] |= coverage::RowMask{1} << x;
    }

    /// These take the other layer's window, which must lie in this one's.
    void putBehind(TileLayer& other, float opacity);
    void putInFront(TileLayer& other, float opacity, BlendMode blend);
    void applyStencil(TileLayer& other, Stencil::Kind kind);

private:
    /// If both figures have the same edge, gives `front` the colours of both and returns true.
    [[gnu::always_inline]] bool joinSharedEdge(visibility::Fragment& front, const visibility::Fragment& figure) const
    {
        if (front.kind != visibility::Fragment::Kind::Simple)
            return false;
        const coverage::ChainStore::Match match = m_store.compare(front.link, figure.link);
        if (match == coverage::ChainStore::Match::None)
            return false;
        const bool sameSide =
            (front.isInsideHigher() == figure.isInsideHigher()) == (match == coverage::ChainStore::Match::Same);
        front.colors = {over(front.outside(), figure.colorWhere(!sameSide)),
                        over(front.inside(), figure.colorWhere(sameSide))};
        return true;
    }

    void addInFront(int x, int y, const visibility::Fragment& fragment);

    alignas(64) Rgba m_colors[coverage::tileSize * colorStride] = {};
    std::uint32_t m_rearmost[coverage::tileSize * coverage::tileSize] = {};
    coverage::RowMask m_painted[coverage::tileSize] = {};
    coverage::RowMask m_stacked[coverage::tileSize] = {};
    coverage::RowMask m_open[coverage::tileSize] = {};
    coverage::RowMask m_openRows = 0;
    PixelRect m_window;
    visibility::FragmentStore& m_store;
    const Kernels& m_kernels;
};

} // namespace spandrel::raster::tiles
