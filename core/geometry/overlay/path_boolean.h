#pragma once

#include "core/geometry/overlay/overlay.h"

// Operations on curved paths. Curves that they do not cut come back exactly, and cut ones as parts of the originals.
// Results are closed subpaths that hold under either fill rule.

namespace spandrel::inline geometry::overlay {

struct FilledPath {
    Path path;
    FillRule rule = FillRule::NonZero;
};

/// Subtract takes all the others from the first; Exclude keeps what an odd number of them cover.
Path combine(std::span<const FilledPath> operands, BooleanOp op);
Path combine(FilledPath first, FilledPath second, BooleanOp op);

/// The connected pieces into which the outlines of the cutters, open or closed, cut the subject.
std::vector<Path> divide(const FilledPath& subject, std::span<const Path> cutters);

/// The outline of a stroke, as a few fitted curves.
Path strokeToPath(const Path& path, const Pen& pen);

/// Grows the filled area by `distance`, or shrinks it if that is negative.
Path offsetPath(const FilledPath& filled, double distance, LineJoin join);

/// A path that fills `box` in the same way, with a few lines in place of all that passes it by. Cutting many small
/// shapes with one long outline then costs what lies near each.
Path roughenedOutside(const Path& path, const Rect& box);

/// How closely chords must follow a path in this box for the difference not to show.
double flatteningToleranceFor(const Rect& box);

} // namespace spandrel::inline geometry::overlay
