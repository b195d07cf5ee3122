#pragma once

#include "core/document/node.h"
#include "core/geometry/overlay/path_boolean.h"

namespace spandrel::edit::clipping {

// Each of these gives its result after `fromOwn`. The node's own transform is not applied.

/// A path of the leaf after its perspective, under which curves have to become lines.
Path placedPath(const Path& path, const Node& leaf, const Transform& fromOwn);
/// What the node covers as a clip region: its filled area whatever its paint, within its own clips.
overlay::FilledPath regionOf(const Node& node, const Transform& fromOwn);
/// The same, but a line stands for its stroke. Throws Failure for an image.
overlay::FilledPath operandOf(const Node& node, const Transform& fromOwn);
/// The paths of all the node's visible shapes, open or closed as they are.
Path outlinesOf(const Node& node, const Transform& fromOwn);
/// The part of an area that the node's clips let through.
overlay::FilledPath withinClips(overlay::FilledPath area, const Node& node, const Transform& fromOwn);

/// Whether it has a fill and is more than straight lines, which have no inside.
bool showsFill(const Shape& shape);
/// Stroked and open, and no fill shows.
bool isOpenLine(const Shape& shape);
/// A filled shape that looks like the stroke, arrowheads included. A hairline counts as one unit wide after `toPage`.
Shape strokeAsShape(const Shape& shape, const Transform& toPage);

} // namespace spandrel::edit::clipping
