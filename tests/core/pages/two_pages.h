#pragma once

#include "core/document/pages.h"
#include "tests/support/pictures.h"

namespace spandrel::testing {

inline constexpr PageKey backKey = 7;

/// A page of 100 × 100, and beside it one of 60 × 80 that is called "Back".
inline Document onTwoPages(const std::vector<NodePtr>& objects)
{
    return withPages(documentOf(objects), std::array{Page{100, 100}, Page{60, 80, {120, 10}, "Back", backKey}});
}

/// The first is all red, and the second all blue.
inline Document redAndBluePages()
{
    return onTwoPages({filled(Path::rectangle({0, 0, 100, 100}), Color{255, 0, 0}),
                       filled(Path::rectangle({120, 10, 180, 90}), Color{0, 0, 255})});
}

inline bool isAll(const QImage& image, QSize size, const QColor& color)
{
    QImage wanted(size, QImage::Format_ARGB32);
    wanted.fill(color);
    return largestDifference(image, wanted) == 0;
}

} // namespace spandrel::testing
