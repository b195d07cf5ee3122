#include "core/document/crop_marks.h"

namespace spandrel::inline document {

Path cropMarksFor(const Rect& page, double bleed, double resolution)
{
    const double millimetre = resolution / 25.4;
    // A guillotine may be off by a little, and no mark should then show on the piece.
    const double from = std::max(bleed, 2 * millimetre);
    const double to = from + 5 * millimetre;
    Path marks;
    for (const Point corner : page.corners()) {
        const Point away = corner - page.centre();
        for (const Point outward : {Point{std::copysign(1.0, away.x), 0}, Point{0, std::copysign(1.0, away.y)}}) {
            marks.moveTo(corner + outward * from);
            marks.lineTo(corner + outward * to);
        }
    }
    return marks;
}

} // namespace spandrel::inline document
