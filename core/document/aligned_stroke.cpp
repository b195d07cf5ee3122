#include "core/document/aligned_stroke.h"

#include "core/geometry/overlay/path_boolean.h"

namespace spandrel::inline document {

bool hasAlignedStroke(const Shape& shape)
{
    const Style& style = shape.style;
    if (style.strokeAlignment == StrokeAlignment::Centre || !hasStroke(style) || style.pen.hairline)
        return false;
    return std::ranges::all_of(shape.path.subpaths(), [](const Subpath& part) {
        return part.closed || part.segments.empty() || part.segments.back().curve.p3 == part.start;
    });
}

Pen penForBothSides(const Shape& shape)
{
    Pen pen = shape.style.pen;
    pen.width *= hasAlignedStroke(shape) ? 2 : 1;
    return pen;
}

Path alignedStrokeArea(const Shape& shape)
{
    return overlay::combine({overlay::strokeToPath(shape.path, penForBothSides(shape))},
                            {shape.path, shape.style.fillRule},
                            shape.style.strokeAlignment == StrokeAlignment::Inside ? overlay::BooleanOp::Intersect
                                                                                   : overlay::BooleanOp::Subtract);
}

std::optional<Style> centredEquivalent(const Style& style)
{
    const auto* fill = std::get_if<Color>(&style.fill);
    if (style.strokeAlignment != StrokeAlignment::Outside || fill == nullptr || fill->alpha * style.fillOpacity < 1)
        return std::nullopt;
    Style centred = style;
    centred.strokeAlignment = StrokeAlignment::Centre;
    centred.pen.width *= 2;
    centred.strokeBehindFill = true;
    return centred;
}

} // namespace spandrel::inline document
