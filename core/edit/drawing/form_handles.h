#pragma once

#include "core/document/shape.h"

namespace spandrel::edit::drawing {

enum class FormHandle : std::uint8_t { CornerRadius, ArcStart, ArcEnd, StarTip, StarInner, LineStart, LineEnd };

struct PlacedHandle {
    FormHandle kind;
    Point at;
};

bool isSingleLine(const Shape& shape);

// Points are in the shape's own coordinates. `inset` keeps the radius handle clear of the corner.

std::vector<PlacedHandle> formHandles(const Shape& shape, double inset);
/// `stepped` holds angles to round values. Only makeNode() brings a form's path up to date.
void moveFormHandle(Shape& shape, FormHandle handle, Point to, double inset, bool stepped);

} // namespace spandrel::edit::drawing
