#pragma once

#include "core/geometry/point.h"

#include <algorithm>
#include <array>
#include <limits>

namespace spandrel::inline geometry {

/// An upright box, border included. The default holds no point, so uniting can start from it.
struct Rect {
    double left = std::numeric_limits<double>::infinity();
    double top = std::numeric_limits<double>::infinity();
    double right = -std::numeric_limits<double>::infinity();
    double bottom = -std::numeric_limits<double>::infinity();

    static constexpr Rect fromSize(double x, double y, double width, double height)
    {
        return {x, y, x + width, y + height};
    }
    static constexpr Rect between(Point a, Point b)
    {
        return {std::min(a.x, b.x), std::min(a.y, b.y), std::max(a.x, b.x), std::max(a.y, b.y)};
    }

    /// The box of a single point or an upright line is not empty.
    constexpr bool isEmpty() const { return !(left <= right && top <= bottom); }
    constexpr double width() const { return right - left; }
    constexpr double height() const { return bottom - top; }
    constexpr Point topLeft() const { return {left, top}; }
    constexpr Point bottomRight() const { return {right, bottom}; }
    constexpr Point centre() const { return {(left + right) / 2, (top + bottom) / 2}; }
    /// Clockwise from the top left.
    constexpr std::array<Point, 4> corners() const
    {
        return {{{left, top}, {right, top}, {right, bottom}, {left, bottom}}};
    }

    constexpr bool contains(Point p) const { return left <= p.x && p.x <= right && top <= p.y && p.y <= bottom; }
    constexpr bool contains(const Rect& r) const
    {
        return left <= r.left && r.right <= right && top <= r.top && r.bottom <= bottom;
    }
    constexpr bool intersects(const Rect& r) const
    {
        return left <= r.right && r.left <= right && top <= r.bottom && r.top <= bottom;
    }

    constexpr Rect united(Point p) const { return united(Rect{p.x, p.y, p.x, p.y}); }
    constexpr Rect united(const Rect& r) const
    {
        return {std::min(left, r.left), std::min(top, r.top), std::max(right, r.right), std::max(bottom, r.bottom)};
    }
    constexpr Rect intersected(const Rect& r) const
    {
        const Rect common{std::max(left, r.left), std::max(top, r.top), std::min(right, r.right),
                          std::min(bottom, r.bottom)};
        return common.isEmpty() ? Rect{} : common;
    }
    constexpr Rect grown(double margin) const { return grown(Point{margin, margin}); }
    constexpr Rect grown(Point by) const { return {left - by.x, top - by.y, right + by.x, bottom + by.y}; }
    constexpr Rect moved(Point by) const { return {left + by.x, top + by.y, right + by.x, bottom + by.y}; }

    bool operator==(const Rect&) const = default;
};

/// A block of pixels. Column `right` and row `bottom` are outside it.
struct PixelRect {
    int left = 0;
    int top = 0;
    int right = 0;
    int bottom = 0;

    /// The pixels that `box` touches, as far as they lie in `limit`.
    static PixelRect covering(const Rect& box, const PixelRect& limit)
    {
        const Rect part = box.intersected(limit.toRect());
        if (part.isEmpty())
            return {};
        return {static_cast<int>(std::floor(part.left)), static_cast<int>(std::floor(part.top)),
                static_cast<int>(std::ceil(part.right)), static_cast<int>(std::ceil(part.bottom))};
    }

    constexpr bool isEmpty() const { return left >= right || top >= bottom; }
    constexpr int width() const { return right - left; }
    constexpr int height() const { return bottom - top; }
    constexpr bool contains(Pixel p) const { return left <= p.x && p.x < right && top <= p.y && p.y < bottom; }
    constexpr PixelRect intersected(const PixelRect& r) const
    {
        return {std::max(left, r.left), std::max(top, r.top), std::min(right, r.right), std::min(bottom, r.bottom)};
    }
    constexpr PixelRect grown(int margin) const
    {
        return {left - margin, top - margin, right + margin, bottom + margin};
    }
    constexpr Rect toRect() const
    {
        return {static_cast<double>(left), static_cast<double>(top), static_cast<double>(right),
                static_cast<double>(bottom)};
    }

    bool operator==(const PixelRect&) const = default;
};

} // namespace spandrel::inline geometry
