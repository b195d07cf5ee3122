#pragma once

#include "core/trace/areas.h"

namespace spandrel::trace {

/// How far each pixel of a mask lies from the nearest that is not set.
class Depths {
public:
    /// `outside` says whether what lies beyond the mask counts as set.
    explicit Depths(const Labels& mask, bool outside = false);

    /// To the mask's edge, which is half a pixel nearer.
    double at(Pixel p) const { return m_fifths[p] / 5.0 - 0.5; }
    /// The median over the pixels that are as deep as all their neighbours: half the width of a typical line.
    double typicalRadius() const;

private:
    Grid<std::uint16_t> m_fifths;
};

/// Wears a mask of ones and zeros down to lines one pixel wide, which keep its holes, its pieces and its ends.
void thin(Labels& mask);

} // namespace spandrel::trace
