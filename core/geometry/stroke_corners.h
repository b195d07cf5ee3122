#pragma once

#include "core/geometry/stroke.h"
#include "core/geometry/subdivide.h"

// What the outlines of even and of varied strokes have in common.

namespace spandrel::inline geometry {

/// The angle that one chord of an arc may span. It sags by about r·a²/8; the floor bounds the work for absurd widths.
inline double arcStepFor(double radius, double sag) { return std::clamp(std::sqrt(8 * sag / radius), 2e-3, 0.8); }

/// Appends the corners strictly between the ends of an arc that starts at `centre + spoke`.
inline void appendArc(std::vector<Point>& out, Point centre, Point spoke, double angle, double step, bool keepArea)
{
    const double needed = std::ceil(std::abs(angle) / step);
    if (!(needed > 1))
        return;
    const double each = angle / needed;
    const Point rotor = direction(each);
    if (keepArea)
        spoke = spoke * (1 + outwardShare * each * each / 8);
    for (int i = static_cast<int>(needed); i > 1; --i) {
        spoke = spoke * rotor.x + perpendicular(spoke) * rotor.y;
        out.push_back(centre + spoke);
    }
}

/// One side of a stroke where it reaches or leaves a corner.
struct Flank {
    /// From the corner to the side.
    Point offset;
    /// The side's unit direction.
    Point heading;
};

/// Appends the corners that a join other than a round one has between two flanks on the outside of a turn.
inline void appendMiter(std::vector<Point>& out, Point corner, double radius, const Flank& before, const Flank& after,
                        const Pen& pen)
{
    const double cosine = dot(before.heading, after.heading);
    if (pen.join != LineJoin::Bevel && (1 + cosine) * pen.miterLimit * pen.miterLimit >= 2) {
        out.push_back(corner + (before.offset + after.offset) / (1 + cosine));
    } else if (pen.join == LineJoin::MiterClip) {
        const Point axis = normalized(before.heading - after.heading);
        const double run = (pen.miterLimit * radius - dot(before.offset, axis)) / dot(before.heading, axis);
        out.push_back(corner + before.offset + before.heading * run);
        out.push_back(corner + after.offset - after.heading * run);
    }
}

} // namespace spandrel::inline geometry
