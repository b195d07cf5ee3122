#pragma once

#include "core/geometry/rect.h"

#include <optional>

namespace spandrel::inline geometry {

/// An affine map in SVG's order: (x, y) goes to (a·x + c·y + e, b·x + d·y + f).
/// The algebra is Eigen's, kept in the source file because this header is included everywhere.
struct Transform {
    double a = 1;
    double b = 0;
    double c = 0;
    double d = 1;
    double e = 0;
    double f = 0;

    static constexpr Transform translation(Point by) { return {1, 0, 0, 1, by.x, by.y}; }
    static constexpr Transform scaling(double x, double y) { return {x, 0, 0, y, 0, 0}; }
    /// Turns x towards y, which is clockwise on the page.
    static Transform rotation(double radians);
    /// Stretches `from` onto `to`.
    static Transform fitting(const Rect& from, const Rect& to);

    constexpr Point map(Point p) const { return {a * p.x + c * p.y + e, b * p.x + d * p.y + f}; }
    constexpr Point mapVector(Point v) const { return {a * v.x + c * v.y, b * v.x + d * v.y}; }
    /// The box around the mapped corners.
    Rect mapBounds(const Rect& box) const;

    /// The same map with `pivot` as its origin.
    Transform about(Point pivot) const;
    /// Nothing if the map flattens the plane.
    std::optional<Transform> inverted() const;
    constexpr double determinant() const { return a * d - b * c; }
    /// The most that any length grows.
    double largestScale() const;
    /// How much lengths grow on average: the root of the growth of areas.
    double meanScale() const { return std::sqrt(std::abs(determinant())); }
    constexpr bool isIdentity() const { return *this == Transform{}; }

    bool operator==(const Transform&) const = default;
};

/// Applies `inner` first.
Transform operator*(const Transform& outer, const Transform& inner);

} // namespace spandrel::inline geometry
