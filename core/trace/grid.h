#pragma once

#include "core/geometry/cancellation.h"
#include "core/geometry/point.h"

#include <algorithm>
#include <array>
#include <vector>

namespace spandrel::trace {

constexpr Pixel operator+(Pixel a, Pixel b) { return {a.x + b.x, a.y + b.y}; }
constexpr Point centreOf(Pixel pixel) { return {pixel.x + 0.5, pixel.y + 0.5}; }
/// At its top left.
constexpr Point cornerOf(Pixel pixel) { return {pixel.x + 0.0, pixel.y + 0.0}; }
inline Pixel pixelAt(Point p) { return {static_cast<int>(std::floor(p.x)), static_cast<int>(std::floor(p.y))}; }

/// Both run clockwise from the right.
inline constexpr std::array<Pixel, 4> sideSteps{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
inline constexpr std::array<Pixel, 8> aroundSteps{
    {{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}}};

/// A value for each pixel.
template <typename Value> struct Grid {
    Grid(int columns, int rows, Value initial = {})
        : width(columns), height(rows),
          values(static_cast<std::size_t>(columns) * static_cast<std::size_t>(rows), initial)
    {
    }

    bool holds(Pixel p) const { return p.x >= 0 && p.y >= 0 && p.x < width && p.y < height; }
    std::size_t indexOf(Pixel p) const
    {
        return static_cast<std::size_t>(p.y) * static_cast<std::size_t>(width) + static_cast<std::size_t>(p.x);
    }
    Value& operator[](Pixel p) { return values[indexOf(p)]; }
    const Value& operator[](Pixel p) const { return values[indexOf(p)]; }
    Value valueOr(Pixel p, Value outside) const { return holds(p) ? (*this)[p] : outside; }
    Value nearest(Pixel p) const { return (*this)[{std::clamp(p.x, 0, width - 1), std::clamp(p.y, 0, height - 1)}]; }

    /// Row by row. Watches the CancellationScope.
    template <typename Visit> void forEachPixel(const Visit& visit) const
    {
        for (int y = 0; y < height; ++y) {
            stopIfCancelled();
            for (int x = 0; x < width; ++x)
                visit(Pixel{x, y});
        }
    }

    int width;
    int height;
    std::vector<Value> values;
};

/// A step along a pixel's side, from the corner at the top left of pixel `from`, in one of the sideSteps.
struct Crack {
    Pixel from;
    std::size_t heading = 0;

    Point start() const { return cornerOf(from); }
    Pixel to() const { return from + sideSteps[heading]; }
    /// The pixels on either hand.
    Pixel right() const { return from + quadrants[heading]; }
    Pixel left() const { return from + quadrants[(heading + 3) % 4]; }
    /// The next one, after so many quarter turns to the right.
    Crack turned(std::size_t quarters) const { return {to(), (heading + quarters) % 4}; }
    bool operator==(const Crack&) const = default;

    static constexpr std::array<Pixel, 4> quadrants{{{0, 0}, {-1, 0}, {-1, -1}, {0, -1}}};
};

} // namespace spandrel::trace
