#pragma once

#include "core/raster/display_list.h"
#include "core/scan/algorithm_choice.h"
#include "core/scan/span.h"

namespace spandrel::raster::pixel {

/// From device pixels to the scan algorithms' coordinates, in which a pixel's centre has whole numbers.
inline constexpr Transform deviceToScan = Transform::translation({-0.5, -0.5});

/// How many device pixels wide the pen draws the figure.
double deviceWidth(const Figure& figure, const Pen& pen);

/// Whether a stroke has that width in every direction and place.
bool keepsPensRound(const Figure& figure);

/// Whether the pen draws lines of one pixel.
inline bool isThin(const Figure& figure, const Pen& pen) { return deviceWidth(figure, pen) < 1.5; }

/// A figure's path as chains of pixels, one pixel thick, that run through the pixels holding its anchors.
class ThinOutline {
public:
    ThinOutline(const Figure& figure, const Pen& pen, scan::LineAlgorithm algorithm, const PixelRect& view);

    /// Appends the pixels that the pen's dashes keep.
    void appendStroke(std::vector<scan::Span>& out) const;
    /// Appends the pixels that the chains enclose, and those of the closed chains themselves.
    void appendFill(scan::PolygonAlgorithm algorithm, std::vector<scan::Span>& out) const;

    struct Link {
        Pixel pixel;
        /// The distance along the subpath, in pixels.
        double along = 0;
        /// A real corner of the path, which thinning leaves alone.
        bool isCorner = false;
    };
    /// Neighbouring links touch, except out of view, where all but a few are left out.
    struct Chain {
        std::vector<Link> links;
        bool closed = false;
    };

private:
    const Figure& m_figure;
    const Pen& m_pen;
    PixelRect m_view;
    std::vector<Chain> m_chains;
};

} // namespace spandrel::raster::pixel
