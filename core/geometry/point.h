#pragma once

#include <cmath>

namespace spandrel::inline geometry {

/// A position or a displacement. y points down.
struct Point {
    double x = 0;
    double y = 0;

    bool operator==(const Point&) const = default;
};

constexpr Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
constexpr Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
constexpr Point operator-(Point a) { return {-a.x, -a.y}; }
constexpr Point operator*(Point a, double factor) { return {a.x * factor, a.y * factor}; }
constexpr Point operator*(double factor, Point a) { return a * factor; }
constexpr Point operator/(Point a, double divisor) { return {a.x / divisor, a.y / divisor}; }

constexpr double dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }
constexpr double cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }
constexpr Point lerp(Point a, Point b, double t) { return a + (b - a) * t; }
/// A quarter turn from x towards y.
constexpr Point perpendicular(Point a) { return {-a.y, a.x}; }

inline double length(Point a) { return std::sqrt(dot(a, a)); }
inline double distance(Point a, Point b) { return length(b - a); }
inline bool isFinite(Point a) { return std::isfinite(a.x) && std::isfinite(a.y); }
inline Point direction(double radians) { return {std::cos(radians), std::sin(radians)}; }

/// Zero stays zero.
inline Point normalized(Point a)
{
    const double size = length(a);
    return size > 0 ? a / size : Point{};
}

/// A pixel's column and row.
struct Pixel {
    int x = 0;
    int y = 0;

    bool operator==(const Pixel&) const = default;
};

} // namespace spandrel::inline geometry
