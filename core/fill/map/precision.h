#pragma once

#include "core/geometry/rect.h"

namespace spandrel::fill::map {

/// A draft is for the frames of a drag. It takes under half the chords, and is never kept.
enum class Quality : std::uint8_t { Final, Draft };

/// How finely regions are worked out on a page, in page pixels. It depends on nothing else, so neither do outlines.
struct Precision {
    explicit Precision(const Rect& page, Quality quality = Quality::Final)
    {
        const double side = std::max(page.width(), page.height());
        pixel = std::max(1.0, side / 2000);
        flatness = (quality == Quality::Draft ? 0.08 : 0.01) * std::min(1.0, side / 200) * pixel;
        runOn = std::clamp(side / 300, 1.0, 3 * pixel);
        speck = side * side / (160 * 160);
    }

    /// About one pixel of the page as it is likely to be shown.
    double pixel;
    /// The farthest that a chord lies from its curve.
    double flatness;
    /// How far a fill runs on under filled ink, if that is thick enough.
    double runOn;
    /// A region of less area than this is too small to aim at.
    double speck;

    /// Shapes that were meant to touch may be this far apart. Nothing narrower is a region or a gap.
    double crack() const { return 3 * flatness; }
    /// The farthest that a fitted outline lies from its polygon.
    double fit() const { return 2.5 * flatness; }
    /// How far a fill overlaps a curve that it abuts, so that neither flattening nor fitting leaves a crack.
    double overlap() const { return 4 * flatness; }
    /// How far a fill runs on under a stroke, if nothing is in the way.
    double runOnUnder(double halfWidth) const { return std::clamp(halfWidth, pixel, 16 * pixel); }
    /// Thinner strokes and hairlines count as this wide, so that they are not taken for cracks.
    double thinnestLine() const { return 6 * flatness; }
};

} // namespace spandrel::fill::map
