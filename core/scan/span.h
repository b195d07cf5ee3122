#pragma once

#include "core/geometry/point.h"

#include <vector>

namespace spandrel::scan {

/// The pixels of row `y` from `left` up to, but not including, `right`.
struct Span {
    int y = 0;
    int left = 0;
    int right = 0;

    bool operator==(const Span&) const = default;
};

/// Lengthens the last span if the pixel follows it, and starts a new one otherwise.
inline void appendPixel(std::vector<Span>& spans, Pixel p)
{
    if (!spans.empty() && spans.back().y == p.y && spans.back().right == p.x)
        ++spans.back().right;
    else
        spans.push_back({p.y, p.x, p.x + 1});
}

inline std::vector<Pixel> pixelsOf(const std::vector<Span>& spans)
{
    std::vector<Pixel> pixels;
    for (const Span& span : spans)
        for (int x = span.left; x < span.right; ++x)
            pixels.push_back({x, span.y});
    return pixels;
}

} // namespace spandrel::scan
