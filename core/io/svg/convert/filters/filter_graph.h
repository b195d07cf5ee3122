#pragma once

#include "core/io/svg/convert/filters/color_matrix.h"

namespace spandrel::io::svg::convert::filters {

/// What a `filter` element comes to, in the effects that a node can have.
struct FilterOutcome {
    /// These come first, and change the object's own colours.
    std::vector<ColorMatrix> recoloring;
    /// Fills the filter's region behind the object, as Illustrator does in masks.
    std::optional<Color> background;
    /// How far the object is moved, before the effects.
    Point offset;
    /// The object itself is not shown: only the background, or this `feImage`.
    bool hidesObject = false;
    const xml::Element* image = nullptr;
    std::vector<raster::Effect> effects;
    float opacity = 1;
    /// Inkscape once wrote blend modes as filters.
    std::optional<BlendMode> blend;
    /// The last primitive's attributes cut off the result.
    const xml::Element* last = nullptr;
};

/// Follows the primitives symbolically, and so knows blurs and shadows however they were put together. Warns of what
/// it leaves out. `scale` turns the primitives' numbers into lengths.
FilterOutcome evaluateFilter(const xml::Element& filter, Point scale, const Scope& scope);

} // namespace spandrel::io::svg::convert::filters
