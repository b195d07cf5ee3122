#pragma once

#include "core/document/document.h"

namespace spandrel::ui::widgets {

/// The page pixels in one of the drawing's units.
inline double pixelsPerUnit(const Document& drawing)
{
    return drawing.unit == Unit::Pixels   ? 1
           : drawing.unit == Unit::Inches ? drawing.resolution
                                          : drawing.resolution / 25.4;
}

/// In page pixels: a round length of about one of them, for arrow keys and for keeping numbers short.
inline double smallStep(const Document& drawing)
{
    return pixelsPerUnit(drawing) / (drawing.unit == Unit::Pixels ? 1 : drawing.unit == Unit::Inches ? 100 : 4);
}

/// A length in page pixels as the user reads it, such as "12.5 mm".
QString lengthText(double pixels, const Document& drawing);
QString sizeText(Point pixels, const Document& drawing);
QString angleText(double radians);

/// "px", "mm" or "in", translated.
QString symbolOf(Unit unit);
/// In the order of the enumeration.
QStringList unitTitles();

} // namespace spandrel::ui::widgets
