#pragma once

#include "core/document/shape.h"
#include "core/trace/centre_lines.h"

namespace spandrel::edit::tracing {

/// A shape for each line, above one for the solid areas if there are any.
inline std::vector<Shape> shapesOfLines(const trace::CentreLines& traced, const Paint& paint)
{
    std::vector<Shape> shapes;
    if (!traced.solids.isEmpty())
        shapes.push_back({traced.solids, {.fill = paint}});
    for (const auto& [path, pen] : traced.lines)
        shapes.push_back({path, {.fill = NoPaint{}, .stroke = paint, .pen = pen}});
    return shapes;
}

/// Moves the paths and scales the pens, but leaves the paints.
inline void transformShapes(std::vector<Shape>& shapes, const Transform& fromPixels)
{
    for (Shape& shape : shapes) {
        shape.path = shape.path.transformed(fromPixels);
        if (paints(shape.style.stroke))
            scalePen(shape.style.pen, fromPixels.meanScale());
    }
}

} // namespace spandrel::edit::tracing
