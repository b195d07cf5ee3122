#pragma once

#include "core/document/tree.h"
#include "tests/support/pictures.h"

namespace spandrel::testing {

inline Pen roundPen(double width) { return {.width = width, .cap = LineCap::Round, .join = LineJoin::Round}; }

/// A point at both ends, and the full width in the middle.
inline Pen taperedPen(double width)
{
    Pen pen = roundPen(width);
    pen.profiles = {smoothProfile({{0, 0}, {0.5, 1}, {1, 0}})};
    return pen;
}

inline NodePtr inkLine(const Ring& corners, const Pen& pen = roundPen(4))
{
    return stroked(Path::polygon(corners, false), Color::black(), pen);
}

/// How many pixels of ink a column of the page holds.
inline double inkInColumn(const Document& document, int x)
{
    const QImage image = picture(document);
    return paintedArea(image.copy(x, 0, 1, image.height()));
}

inline bool hasInkIn(const Document& document, const Rect& box)
{
    constexpr int scale = 4;
    const auto whole = [](double length) { return static_cast<int>(std::lround(length * scale)); };
    return paintedArea(picture(document, scale)
                           .copy(whole(box.left), whole(box.top), whole(box.width()), whole(box.height()))) > 0;
}

inline std::vector<NodePtr> leafNodes(const Document& document)
{
    std::vector<NodePtr> leaves;
    forEachNode(document, [&](const Located& place) {
        if (place.node->group() == nullptr)
            leaves.push_back(place.node);
    });
    return leaves;
}

} // namespace spandrel::testing
