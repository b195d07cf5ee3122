#pragma once

#include "tests/support/pictures.h"
#include "tests/support/suite.h"
#include "tests/ui/support/editor.h"

/// Things that many tests of tools draw and compare.
namespace spandrel::testing::scenery {

using namespace ui;

inline constexpr Color red{255, 0, 0};
inline constexpr Color blue{0, 0, 255};

inline NodePtr block(const Rect& box, Color color = red)
{
    return makeNode({.content = Shape{.style = {.fill = color}, .form = RectangleForm{box, {}}}});
}

inline NodePtr wire(const Ring& corners, bool closed = false)
{
    return stroked(Path::polygon(corners, closed), Color::black(), {.width = 2});
}

inline Document sheet(const std::vector<NodePtr>& objects = {}) { return documentOf(objects, 200, 200); }

inline bool isNear(Point a, Point b, double within = 1e-6) { return distance(a, b) <= within; }

inline bool spans(const NodePtr& node, const Rect& box, double within = 1e-6)
{
    const Rect own = geometryBounds(evaluateAlone(*node), node->transform);
    return isNear(own.topLeft(), box.topLeft(), within) && isNear(own.bottomRight(), box.bottomRight(), within);
}

inline bool passesThrough(const NodePtr& node, const Ring& points)
{
    return std::ranges::equal(node->shape()->path.transformed(node->transform).anchors(), points,
                              [](Point a, Point b) { return isNear(a, b); });
}

template <typename Kind> Kind formOf(const NodePtr& node) { return std::get<Kind>(node->shape()->form); }

} // namespace spandrel::testing::scenery
