#pragma once

#include "core/geometry/transform.h"

namespace spandrel::inline geometry {

/// Four corners in the order of Rect::corners().
using Quad = std::array<Point, 4>;

/// A projective map of the plane: a 3 × 3 matrix, row by row, applied to (x, y, 1).
struct Homography {
    std::array<double, 9> m{1, 0, 0, 0, 1, 0, 0, 0, 1};

    static constexpr Homography from(const Transform& t) { return {{t.a, t.c, t.e, t.b, t.d, t.f, 0, 0, 1}}; }
    /// Takes the corners of `source` to `corners`, with w positive over `source`.
    /// Nothing if the quadrilateral is folded, concave or flat.
    static std::optional<Homography> onto(const Rect& source, const Quad& corners);

    constexpr double weight(Point p) const { return m[6] * p.x + m[7] * p.y + m[8]; }
    constexpr Point map(Point p) const
    {
        return Point{m[0] * p.x + m[1] * p.y + m[2], m[3] * p.x + m[4] * p.y + m[5]} / weight(p);
    }
    /// Like map(), but holds back a point at or past the horizon, so that an outline stays finite.
    Point mapBeforeHorizon(Point p) const;
    Rect mapBounds(const Rect& box) const;
    /// The affine map that agrees with this one near `p`.
    Transform near(Point p) const;
    std::optional<Homography> inverted() const;
    constexpr bool isAffine() const { return m[6] == 0 && m[7] == 0; }

    bool operator==(const Homography&) const = default;
};

/// Applies `inner` first.
Homography operator*(const Homography& outer, const Homography& inner);

} // namespace spandrel::inline geometry
