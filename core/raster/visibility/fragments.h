#pragma once

#include "core/color/blending.h"
#include "core/raster/coverage/cell_grid.h"
#include "core/raster/display_list.h"

namespace spandrel::raster::visibility {

/// A pixel that is not one colour all over is a stack of fragments in front of a backing colour.
/// Paint that covers the whole pixel between two fragments is folded into the colours of the one behind it.
struct Fragment {
    enum class Kind : std::uint8_t {
        Simple,  ///< A figure whose mean winding gives its coverage; see TileCover::Crossed.
        Tangled, ///< Any other figure.
        Layer,   ///< Another stack, faded and blended with what is behind.
        Stencil  ///< Another stack, which decides how much of what is behind remains.
    };

    /// For a figure, its colours outside and inside. For the other kinds, the paint in front of them and the backing
    /// colour of their own stack. An index picks one where a branch could not be predicted.
    std::array<Rgba, 2> colors;
    /// The next fragment towards the front, or 0.
    std::uint32_t front;
    /// A figure's list of pieces, or the rearmost fragment of the other stack.
    std::uint32_t link;
    /// A figure's mean winding number, or a layer's opacity.
    float amount;
    Kind kind;
    FillRule rule;
    BlendMode blend;
    Stencil::Kind stencil;

    bool isFigure() const { return kind <= Kind::Tangled; }
    float coverage() const { return coverage::coverageOf(amount, rule); }

    const Rgba& colorWhere(bool isInside) const { return colors[isInside]; }
    const Rgba& inside() const { return colors[1]; }
    const Rgba& outside() const { return colors[0]; }

    /// For a simple figure: whether the inside is the side with the higher winding number.
    bool isInsideHigher() const
    {
        return rule == FillRule::NonZero ? amount > 0 : ((static_cast<int>(amount) & 1) == 0) == (amount > 0);
    }

    /// For a layer or a stencil whose own stack has the colour `own`: the colour that results with `behind`.
    Rgba applied(Rgba own, Rgba behind) const
    {
        return over(outside(),
                    kind == Kind::Layer ? blended(blend, own * amount, behind) : behind * passing(stencil, own));
    }

    /// How much a stencil lets through where it has this colour.
    static float passing(Stencil::Kind kind, Rgba color)
    {
        if (kind == Stencil::Kind::Luminance)
            return luminanceOf(color);
        return kind == Stencil::Kind::Alpha ? alphaOf(color) : 1 - alphaOf(color);
    }
};

/// Everything that the stacks of one tile refer to.
struct FragmentStore : coverage::PieceStore {
    coverage::Pool<Fragment> fragments;

    void clear()
    {
        setPieceCount(1);
        fragments.clear();
    }

    /// A stack's colour, where `withFigure(index, behind)` gives the colour that results from each figure.
    template <typename WithFigure>
    Rgba colorOf(std::uint32_t rearmost, Rgba backing, const WithFigure& withFigure) const
    {
        Rgba color = backing;
        for (std::uint32_t index = rearmost; index != 0; index = fragments[index].front) {
            const Fragment& fragment = fragments[index];
            color = fragment.isFigure()
                        ? withFigure(index, color)
                        : fragment.applied(colorOf(fragment.link, fragment.inside(), withFigure), color);
        }
        return color;
    }
};

/// One pixel's stack.
struct Stack {
    Rgba backing;
    std::uint32_t rearmost;
};

} // namespace spandrel::raster::visibility
