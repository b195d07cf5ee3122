#pragma once

#include "core/raster/visibility/fragments.h"

#include <optional>

namespace spandrel {

/// A figure whose edge runs nearly straight through a pixel. Most edges that meet are of this kind, and the area
/// that two of them share has a closed form.
struct Chord {
    /// From the pixel's corner. The inside lies on the side that perpendicular() points to.
    FixedPoint from;
    FixedPoint to;
    float coverage;
    /// The part of `coverage` that lies between the chord and the edge itself.
    float bulge;

    /// Nothing if the edge strays too far from its chord.
    static std::optional<Chord> of(const ChainStore& store, const Fragment& figure, Pixel pixel)
    {
        if (figure.kind != Fragment::Kind::Simple)
            return std::nullopt;
        const auto points = store.pointsOf(figure.link);
        const auto inPixel = [&](FixedPoint p) {
            return FixedPoint{p.x - pixel.x * subpixels, p.y - pixel.y * subpixels};
        };
        Chord chord{inPixel(points.front()), inPixel(points.back()), figure.coverage(), 0};
        float stray = 0;
        for (std::size_t i = 1; i + 1 < points.size(); ++i) {
            const FixedPoint p = inPixel(points[i]);
            stray = std::max(stray, std::abs(static_cast<float>(chord.sideOf(p))));
            chord.bulge -= static_cast<float>(Chord{chord.from, inPixel(points[i + 1]), 0, 0}.sideOf(p));
        }
        if (stray * perDoubledArea > largestBend || chord.from == chord.to)
            return std::nullopt;
        chord.bulge *= perDoubledArea;
        // Winding rises to the right of a downward edge, which is the side away from perpendicular().
        if (figure.isInsideHigher()) {
            std::swap(chord.from, chord.to);
            chord.bulge = -chord.bulge;
        }
        return chord;
    }

    /// Positive inside.
    int sideOf(FixedPoint p) const { return (to.x - from.x) * (p.y - from.y) - (to.y - from.y) * (p.x - from.x); }

    static constexpr float perDoubledArea = 0.5F / subpixels / subpixels;
    /// Of a pixel's area. The bulge is accounted for, so the error in a shared area stays under a quarter of this.
    static constexpr float largestBend = 0.03F;
};

struct Overlap {
    float area;
    bool crosses;
};

/// The part of the pixel that is inside both.
Overlap overlapOf(const Chord& a, const Chord& b);

} // namespace spandrel
