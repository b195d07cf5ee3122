#include "core/clip/line_parts.h"

namespace spandrel::clip {
namespace {

struct CrossedSides {
    unsigned entering = 0;
    unsigned leaving = 0;
};

/// By the corners' classes: bit n is set if corner n lies clockwise of the line. Going round the window, the line
/// enters where the bits fall and leaves where they rise.
constexpr std::array<CrossedSides, 16> crossedSides = [] {
    std::array<CrossedSides, 16> table;
    for (unsigned classes = 0; classes < 16; ++classes) {
        for (unsigned side = 0; side < 4; ++side) {
            const unsigned first = classes >> side & 1;
            const unsigned second = classes >> (side + 1) % 4 & 1;
            if (first > second)
                table[classes].entering = side;
            else if (first < second)
                table[classes].leaving = side;
        }
    }
    return table;
}();

unsigned cornerClasses(const LineSegment& line, const Rect& window)
{
    unsigned clockwise = 0;
    unsigned onLine = 0;
    const auto corners = window.corners();
    for (unsigned corner = 0; corner < 4; ++corner) {
        const double side = cross(line.to - line.from, corners[corner] - line.from);
        clockwise |= unsigned{side > 0} << corner;
        onLine |= unsigned{side == 0} << corner;
    }
    // Corners on the line must not side with all the rest, or a line along the border would be lost.
    return clockwise != 0 ? clockwise : onLine;
}

} // namespace

std::optional<LineSegment> clipSkala(const LineSegment& line, const Rect& window, StepObserver* observer)
{
    const unsigned fromCode = outcode(line.from, window);
    const unsigned toCode = outcode(line.to, window);
    observe(observer, [&] {
        return Step{.description = QT_TRANSLATE_NOOP("Steps", "Find the outcodes of both ends"),
                    .state = {{"outcode_from", fourBits(fromCode)}, {"outcode_to", fourBits(toCode)}},
                    .shapes = {lineShape(line, StepShape::Role::Focus)}};
    });
    if ((fromCode | toCode) == 0)
        return acceptPart(line, line, observer);
    if ((fromCode & toCode) != 0)
        return rejectLine(line, QT_TRANSLATE_NOOP("Steps", "Both ends lie beyond the same side: reject the line"),
                          observer);

    const unsigned classes = cornerClasses(line, window);
    observe(observer, [&] {
        Step step{QT_TRANSLATE_NOOP("Steps", "Class the window's corners by their side of the line"),
                  {{"corner_classes", fourBits(classes)}}};
        for (unsigned corner = 0; corner < 4; ++corner)
            step.shapes.push_back({(classes >> corner & 1) != 0 ? StepShape::Role::Focus : StepShape::Role::Dropped,
                                   {window.corners()[corner]}});
        return step;
    });
    if (classes == 0 || classes == 15)
        return rejectLine(line, QT_TRANSLATE_NOOP("Steps", "All corners lie on one side: reject the line"), observer);

    const CrossedSides sides = crossedSides[classes];
    observe(observer, [&] {
        return Step{.description = QT_TRANSLATE_NOOP("Steps", "Look up the two sides that the line crosses"),
                    .state = {{"entering_side", std::string(rectSideNames[sides.entering])},
                              {"leaving_side", std::string(rectSideNames[sides.leaving])}},
                    .shapes = {sideShape(window, sides.entering), sideShape(window, sides.leaving)}};
    });
    const LineSegment part{fromCode != 0 ? meetSide(line, window, sides.entering) : line.from,
                           toCode != 0 ? meetSide(line, window, sides.leaving) : line.to};
    return acceptPart(line, heldInside(part, window), observer);
}

} // namespace spandrel::clip
