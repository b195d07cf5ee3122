#pragma once

#include "core/geometry/stroke.h"

namespace spandrel::inline geometry {

/// The pen at one place on a line.
struct Disc {
    Point centre;
    double radius = 0;
    /// The distance along the line.
    double along = 0;
    /// It lies on a node, where the pen's join applies.
    bool onNode = false;
};

/// A stroke's centre line, flattened: between two discs the pen moves straight and grows evenly.
using Spine = std::vector<Disc>;

/// The width along a subpath, by distance. The profile must outlive it.
struct LineWidth {
    const WidthProfile& profile;
    double width = 0;
    double length = 0;

    /// Past the end it starts again, as a dash does that runs over the start of a closed subpath.
    double radiusAt(double along) const;
};

/// The spine of a line that begins `start` along the subpath that `width` describes: that subpath, or one of its
/// dashes. The flattening's view must allow for the width. A dot has one disc.
Spine spineOf(const Subpath& line, const LineWidth& width, const Flattening& flattening, double start = 0);

/// Appends rings whose non-zero fill is the stroke along the spine, with the pen's caps and joins.
void outlineSpine(Spine spine, bool closed, const Pen& pen, const Flattening& flattening, Polylines& out);

} // namespace spandrel::inline geometry
