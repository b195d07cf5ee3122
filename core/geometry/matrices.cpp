// The algebra of Transform and Homography shares a file so that Eigen is compiled once.

#include "core/geometry/homography.h"

#include <Eigen/Geometry>
#include <Eigen/LU>

namespace spandrel::inline geometry {
namespace {

using RowMatrix3 = Eigen::Matrix<double, 3, 3, Eigen::RowMajor>;

Eigen::AffineCompact2d toEigen(const Transform& t)
{
    const std::array columns{t.a, t.b, t.c, t.d, t.e, t.f};
    return Eigen::AffineCompact2d(Eigen::Map<const Eigen::Matrix<double, 2, 3>>(columns.data()));
}

Transform fromEigen(const Eigen::AffineCompact2d& t) { return {t(0, 0), t(1, 0), t(0, 1), t(1, 1), t(0, 2), t(1, 2)}; }

Eigen::Map<const RowMatrix3> matrixOf(const Homography& h) { return Eigen::Map<const RowMatrix3>(h.m.data()); }

Homography homographyOf(const RowMatrix3& matrix)
{
    Homography h;
    Eigen::Map<RowMatrix3>(h.m.data()) = matrix;
    return h;
}

/// Takes the three axes and (1, 1, 1) to the four corners.
RowMatrix3 projectiveBasis(const Quad& q)
{
    RowMatrix3 columns;
    columns << q[0].x, q[1].x, q[2].x, q[0].y, q[1].y, q[2].y, 1, 1, 1;
    const Eigen::Vector3d weights = columns.inverse() * Eigen::Vector3d(q[3].x, q[3].y, 1);
    return columns * weights.asDiagonal();
}

bool isStrictlyConvex(const Quad& q)
{
    int turns = 0;
    for (std::size_t i = 0; i < 4; ++i) {
        const double turn = cross(q[(i + 1) % 4] - q[i], q[(i + 2) % 4] - q[(i + 1) % 4]);
        turns += (turn > 0 ? 1 : 0) - (turn < 0 ? 1 : 0);
    }
    return std::abs(turns) == 4;
}

} // namespace

Transform Transform::rotation(double radians) { return fromEigen(Eigen::AffineCompact2d(Eigen::Rotation2Dd(radians))); }

Transform Transform::fitting(const Rect& from, const Rect& to)
{
    const double x = from.width() > 0 ? to.width() / from.width() : 1;
    const double y = from.height() > 0 ? to.height() / from.height() : 1;
    return {x, 0, 0, y, to.left - x * from.left, to.top - y * from.top};
}

Rect Transform::mapBounds(const Rect& box) const
{
    if (box.isEmpty())
        return {};
    return Rect::between(map(box.topLeft()), map(box.bottomRight()))
        .united(Rect::between(map({box.right, box.top}), map({box.left, box.bottom})));
}

Transform Transform::about(Point pivot) const { return translation(pivot) * *this * translation(-pivot); }

std::optional<Transform> Transform::inverted() const
{
    const Eigen::AffineCompact2d inverse = toEigen(*this).inverse();
    if (determinant() == 0 || !inverse.matrix().allFinite())
        return std::nullopt;
    return fromEigen(inverse);
}

double Transform::largestScale() const
{
    // The larger singular value of a 2 × 2 matrix, in closed form.
    return (length({a + d, b - c}) + length({a - d, b + c})) / 2;
}

[[gnu::flatten]] Transform operator*(const Transform& outer, const Transform& inner)
{
    return inner.isIdentity() ? outer : fromEigen(toEigen(outer) * toEigen(inner));
}

std::optional<Homography> Homography::onto(const Rect& source, const Quad& corners)
{
    if (!isStrictlyConvex(source.corners()) || !isStrictlyConvex(corners))
        return std::nullopt;
    const RowMatrix3 matrix = projectiveBasis(corners) * projectiveBasis(source.corners()).inverse();
    const RowMatrix3 scaled = matrix / homographyOf(matrix).weight(source.centre());
    return scaled.allFinite() ? std::optional(homographyOf(scaled)) : std::nullopt;
}

Point Homography::mapBeforeHorizon(Point p) const
{
    constexpr double smallestWeight = 1e-3;
    return Point{m[0] * p.x + m[1] * p.y + m[2], m[3] * p.x + m[4] * p.y + m[5]} / std::max(weight(p), smallestWeight);
}

Rect Homography::mapBounds(const Rect& box) const
{
    Rect bounds;
    if (!box.isEmpty())
        for (const Point corner : box.corners())
            bounds = bounds.united(mapBeforeHorizon(corner));
    return bounds;
}

Transform Homography::near(Point p) const
{
    const Point q = map(p);
    const double w = weight(p);
    const Transform slope{(m[0] - q.x * m[6]) / w, (m[3] - q.y * m[6]) / w, (m[1] - q.x * m[7]) / w,
                          (m[4] - q.y * m[7]) / w};
    return Transform::translation(q - slope.map(p)) * slope;
}

std::optional<Homography> Homography::inverted() const
{
    const RowMatrix3 inverse = matrixOf(*this).inverse();
    return inverse.allFinite() ? std::optional(homographyOf(inverse)) : std::nullopt;
}

Homography operator*(const Homography& outer, const Homography& inner)
{
    return homographyOf(matrixOf(outer) * matrixOf(inner));
}

} // namespace spandrel::inline geometry
