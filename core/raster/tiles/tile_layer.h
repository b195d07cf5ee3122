#pragma once

#include "core/raster/kernels.h"
#include "core/raster/tiles/packed_rows.h"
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
    Rgba* row(int y) { return m_colors + static_cast<std::ptrdiff_t>(y) * coverage::rowStride; }
    /// The pixels that may have colour or fragments. Whoever writes to row() has to mark them.
    coverage::RowMask painted(int y) const { return m_painted[y] | m_stacked[y]; }
    void markPainted(int y, coverage::RowMask pixels) { m_painted[y] |= pixels; }
    /// The pixels that have fragments.
    coverage::RowMask stacked(int y) const { return m_stacked[y]; }
    const std::uint32_t* rearmost(int y) const
    {
        return m_rearmost + static_cast<std::ptrdiff_t>(y) * coverage::rowStride;
    }
    visibility::Stack stackAt(int x, int y) const
    {
        return {m_colors[y * coverage::rowStride + x], (m_stacked[y] >> x & 1) != 0 ? rearmost(y)[x] : 0};
    }

    /// The pixels in which more paint could still show.
    coverage::RowMask open(int y) const { return m_open[y]; }
    const coverage::RowMask* openMasks() const { return m_open; }
    coverage::RowMask openRows() const { return m_openRows; }
    bool isFull() const { return m_openRows == 0; }
    bool isOpenIn(const PixelRect& box) const
    {
        const coverage::RowMask columns = coverage::bitRange(box.left, box.right);
        for (coverage::RowMask rows = m_openRows & coverage::bitRange(box.top, box.bottom); rows != 0; rows &= rows - 1)
            if ((m_open[std::countr_zero(rows)] & columns) != 0)
                return true;
        return false;
    }
    bool isOpenOnlyIn(const coverage::TileMask& mask) const
    {
        coverage::RowMask outside = m_openRows & ~mask.rows;
        if (outside == 0)
            coverage::forEachBit(m_openRows,
                                 [&](int y) { outside |= m_open[y] & ~mask.inside[static_cast<std::size_t>(y)]; });
        return outside == 0;
    }
    void close(int y, coverage::RowMask pixels)
    {
        m_open[y] &= ~pixels;
        m_openRows &= ~(coverage::RowMask{m_open[y] == 0} << y);
    }

    /// Marks the pixels inside a cover as painted.
    void mark(const coverage::TileMask& cover, bool closes);
    /// Closes them, and writes an opaque colour straight to `packed` where nothing is in front. The rest stay in
    /// the cover.
    void packBare(coverage::TileMask& cover, const PackedRows& packed, std::uint32_t argb);
    /// Writes transparency where nothing has been painted or packed.
    void packBlank(const PackedRows& packed) const;
    /// For one who has put all the painted pixels back to zero.
    void forgetPaint();

    /// Puts a figure that covers part of a pixel behind what is there. True if that took the fragment at `index`.
    [[gnu::always_inline]] bool addFigure(const coverage::TileCover::Crossed& crossed, Rgba color, FillRule rule,
                                          visibility::Fragment* fragments, std::uint32_t index)
    {
        const coverage::TilePixel pixel = crossed.pixel;
        const Rgba before = std::exchange(m_colors[pixel.index()], Rgba{});
        std::uint32_t& rearmost = m_rearmost[pixel.index()];
        const coverage::RowMask stacked = m_stacked[pixel.y()];
        // Written in place, member by member: copying a fresh one would stall on its small members.
        visibility::Fragment& figure = fragments[index];
        figure.colors[0] = before;
        figure.colors[1] = over(before, color);
        figure.front = rearmost & -static_cast<std::uint32_t>((stacked & pixel.bit()) != 0);
        figure.link = crossed.line.pieces;
        figure.amount = crossed.meanWinding;
        figure.kind =
            crossed.line.isSimple() ? visibility::Fragment::Kind::Simple : visibility::Fragment::Kind::Tangled;
        figure.rule = rule;
        visibility::Fragment& ahead = fragments[figure.front];
        if (mayShareEdge(ahead.amount, crossed.meanWinding) && crossed.line.isSimple() &&
            joinSharedEdge(ahead, figure)) {
            close(pixel.y(), pixel.bit() * isOpaque(ahead.inside() * ahead.outside()));
            return false;
        }
        rearmost = index;
        m_stacked[pixel.y()] = stacked | pixel.bit();
        return true;
    }

    /// These take the other layer's window, which must lie in this one's.
    void putBehind(TileLayer& other, float opacity);
    void putInFront(TileLayer& other, float opacity, BlendMode blend);
    void applyStencil(TileLayer& other, Stencil::Kind kind);

private:
    /// Whether two figures cover the same share of a pixel, or shares that make it whole.
    static bool mayShareEdge(float winding, float otherWinding)
    {
        const auto fromHalf = [](float mean) { return std::abs(std::abs(mean) - 0.5F); };
        return std::abs(fromHalf(winding) - fromHalf(otherWinding)) < 1e-6F;
    }

    /// If both figures have the same edge, gives `front` the colours of both and returns true.
    [[gnu::always_inline]] bool joinSharedEdge(visibility::Fragment& front, const visibility::Fragment& figure) const
    {
        if (front.kind != visibility::Fragment::Kind::Simple || front.link == 0)
            return false;
        const bool opposite = m_store.areOpposite(front.link, figure.link);
        if (!opposite && !m_store.areEqual(front.link, figure.link))
            return false;
        const bool sameSide = (front.isInsideHigher() == figure.isInsideHigher()) != opposite;
        front.colors = {over(front.outside(), figure.colorWhere(!sameSide)),
                        over(front.inside(), figure.colorWhere(sameSide))};
        return true;
    }

    void addInFront(int x, int y, const visibility::Fragment& fragment);

    alignas(64) Rgba m_colors[coverage::tileSize * coverage::rowStride] = {};
    std::uint32_t m_rearmost[coverage::tileSize * coverage::rowStride] = {};
    coverage::RowMask m_painted[coverage::tileSize] = {};
    coverage::RowMask m_stacked[coverage::tileSize] = {};
    coverage::RowMask m_open[coverage::tileSize] = {};
    coverage::RowMask m_openRows = 0;
    bool m_isClear = true;
    PixelRect m_window;
    visibility::FragmentStore& m_store;
    const Kernels& m_kernels;
};

} // namespace spandrel::raster::tiles
