#pragma once

#include "core/document/shape.h"

namespace spandrel::inline document {

/// A stroke with arrowheads, as plain geometry.
struct ArrowedStroke {
    /// To be stroked: the path, shortened so that it does not poke through the tips.
    Path shaft;
    /// To be filled, non-zero, with the stroke's paint.
    Path heads;
};

/// Nothing if the shape has no stroke, no arrowhead or no open end.
std::optional<ArrowedStroke> arrowedStroke(const Shape& shape);

} // namespace spandrel::inline document
