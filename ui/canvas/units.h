#pragma once

#include "core/document/document.h"

namespace spandrel {

constexpr double pixelsIn(Unit unit)
{
    return unit == Unit::Pixels ? 1 : unit == Unit::Inches ? pixelsPerInch : pixelsPerInch / 25.4;
}

/// A length in page pixels as the user reads it, such as "12.5 mm".
QString lengthText(double pixels, Unit unit);
QString sizeText(Point pixels, Unit unit);
QString angleText(double radians);

} // namespace spandrel
