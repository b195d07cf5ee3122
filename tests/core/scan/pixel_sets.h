#pragma once

#include "core/geometry/rect.h"
#include "core/scan/span.h"

#include <QByteArray>
#include <random>
#include <set>

namespace spandrel::testing {

/// Pairs of x and y.
using PixelSet = std::set<std::pair<int, int>>;

inline PixelSet setOf(const std::vector<Pixel>& pixels)
{
    PixelSet set;
    for (const Pixel p : pixels)
        set.emplace(p.x, p.y);
    return set;
}

inline PixelSet setOf(const std::vector<scan::Span>& spans) { return setOf(scan::pixelsOf(spans)); }

inline PixelSet partIn(PixelSet set, const PixelRect& view)
{
    std::erase_if(set, [&](const auto& p) { return !view.contains({p.first, p.second}); });
    return set;
}

/// The pixels of `area` for which `test(x, y)` holds.
template <typename Test> PixelSet pixelsWhere(const PixelRect& area, Test test)
{
    PixelSet set;
    for (int x = area.left; x < area.right; ++x)
        for (int y = area.top; y < area.bottom; ++y)
            if (test(x, y))
                set.emplace_hint(set.end(), x, y);
    return set;
}

/// How many of the eight pixels around one are in the set.
inline int neighbourCount(const PixelSet& set, int x, int y)
{
    int count = 0;
    for (const int dx : {-1, 0, 1})
        for (const int dy : {-1, 0, 1})
            count += (dx != 0 || dy != 0) && set.contains({x + dx, y + dy}) ? 1 : 0;
    return count;
}

/// The rows of `area`, with # for a pixel in the set, each row ending in a space.
inline QByteArray drawn(const PixelSet& set, const PixelRect& area)
{
    QByteArray rows;
    for (int y = area.top; y < area.bottom; ++y) {
        for (int x = area.left; x < area.right; ++x)
            rows += set.contains({x, y}) ? '#' : '.';
        rows += ' ';
    }
    return rows;
}

/// The same numbers on every run.
class Dice {
public:
    int between(int low, int high) { return std::uniform_int_distribution(low, high)(m_engine); }
    Pixel pixel(int reach) { return {between(-reach, reach), between(-reach, reach)}; }
    /// On a grid of `parts` to the pixel, so that ties are common and arithmetic is exact.
    Point point(int reach, int parts)
    {
        const Pixel p = pixel(reach * parts);
        return Point{1.0 * p.x, 1.0 * p.y} / parts;
    }
    PixelRect view(int reach)
    {
        const Pixel p = pixel(reach);
        return {p.x, p.y, p.x + between(1, reach), p.y + between(1, reach)};
    }

private:
    std::mt19937 m_engine{7};
};

} // namespace spandrel::testing
