#include "core/io/vector/inset_fill.h"

#include "core/document/aligned_stroke.h"
#include "core/geometry/dash.h"
#include "core/geometry/overlay/path_boolean.h"

namespace spandrel::io::vector {

std::optional<Path> insetFill(const Shape& shape)
{
    const Style& style = shape.style;
    const auto* color = std::get_if<Color>(&style.stroke);
    if (style.strokeAlignment != StrokeAlignment::Inside || !hasAlignedStroke(shape) || !paints(style.fill) ||
        color == nullptr || color->alpha * style.strokeOpacity < 1 || style.strokeBehindFill || isDashed(style.pen) ||
        isVaried(style.pen))
        return std::nullopt;
    return overlay::offsetPath({shape.path, style.fillRule}, -style.pen.width / 2,
                               style.pen.join == LineJoin::Bevel ? LineJoin::Bevel : LineJoin::Round);
}

} // namespace spandrel::io::vector
