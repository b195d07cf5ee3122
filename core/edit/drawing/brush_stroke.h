#pragma once

#include "core/document/shape.h"

namespace spandrel::edit::drawing {

struct BrushSample {
    Point at;
    /// From 0 to 1.
    double pressure = 1;
};

struct BrushSettings {
    /// Its stroke's paint and width are the brush's; the width is that at full pressure.
    Style style;
    /// From 0 to 1.
    double smoothing = 0.3;
    /// The size of a screen pixel on the page: hands shake, and mice round, by so much.
    double pixel = 1;
    bool usesPressure = false;
    /// For pixel art: straight from pixel to pixel, with no smoothing and no pressure.
    bool onPixels = false;
};

/// Quick to make and of the same look as brushStroke(), but with very many nodes.
Shape brushPreview(std::span<const BrushSample> samples, const BrushSettings& settings);
/// A few fitted curves: a stroked path, or with pressure a filled outline. A single sample makes a dot.
Shape brushStroke(std::span<const BrushSample> samples, const BrushSettings& settings);

} // namespace spandrel::edit::drawing
