#pragma once

#include "core/io/pdf/painting/scope.h"

namespace spandrel::io::pdf::painting {

/// One of the shapes of a leaf.
struct LeafShape {
    const Item& leaf;
    const Shape& shape;
};

/// A path to fill or to stroke.
struct Figure {
    objects::Painting painting = objects::Painting::Fill;
    /// Writes the path, with the operator that paints it.
    std::function<void(objects::ContentStream&)> write;
};

/// Paints a figure with the shape's fill, or with its stroke.
void paintFigure(const Figure& figure, const LeafShape& source, objects::Painting part, const Scope& scope);

void setColor(objects::Painting painting, Color color, const Scope& scope);

} // namespace spandrel::io::pdf::painting
