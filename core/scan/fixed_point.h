#pragma once

#include "core/geometry/rect.h"

#include <cstdint>

namespace spandrel::scan {

// Throughout this folder pixel (x, y) is the point (x, y). Each algorithm takes a `view`, leaves out the pixels
// outside it and does not spend time on them. Its arithmetic is exact, or at least does not depend on where it
// starts, so the pixels inside are the same for any view.

/// No coordinate may be larger. Twice this still fits an int.
inline constexpr int largestScanCoordinate = 1'050'000'000;
inline constexpr PixelRect everyPixel = PixelRect{0, 0, 1, 1}.grown(largestScanCoordinate);

/// Holds products of coordinates.
using Wide = __int128_t;

/// Rounds down. `divisor` is positive.
constexpr std::int64_t floorDivide(Wide value, std::int64_t divisor)
{
    // A 128-bit division is many times slower.
    const auto narrow = static_cast<std::int64_t>(value);
    const auto quotient = narrow == value ? narrow / divisor : static_cast<std::int64_t>(value / divisor);
    return Wide{quotient} * divisor > value ? quotient - 1 : quotient;
}

constexpr std::int64_t ceilDivide(Wide value, std::int64_t divisor) { return -floorDivide(-value, divisor); }

/// A point on a grid finer than the pixels. Corners that differ only by rounding become the same corner.
struct ScanPoint {
    static constexpr std::int64_t one = 4096;

    std::int64_t x = 0;
    std::int64_t y = 0;

    static ScanPoint from(Point p) { return {fixed(p.x), fixed(p.y)}; }
    Point toPoint() const { return Point{static_cast<double>(x), static_cast<double>(y)} / one; }

private:
    static std::int64_t fixed(double value)
    {
        constexpr double limit = largestScanCoordinate;
        return std::isnan(value) ? 0 : std::llround(std::clamp(value, -limit, limit) * one);
    }
};

constexpr Point pointOf(Pixel p) { return {static_cast<double>(p.x), static_cast<double>(p.y)}; }

/// A point half way between two pixels goes to the later one, also when rounding left it just short.
inline Pixel nearestPixel(Point p)
{
    const ScanPoint fixed = ScanPoint::from(p);
    return {static_cast<int>(floorDivide(fixed.x + ScanPoint::one / 2, ScanPoint::one)),
            static_cast<int>(floorDivide(fixed.y + ScanPoint::one / 2, ScanPoint::one))};
}

} // namespace spandrel::scan
