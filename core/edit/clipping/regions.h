#pragma once

#include "core/document/node.h"
#include "core/geometry/overlay/path_boolean.h"
#include "core/scene/evaluate.h"

namespace spandrel::edit::clipping {

// Each of these gives its result after `fromOwn`. The item's own transform is not applied.

/// A path of a leaf after its perspective, if any, under which curves have to become lines.
Path placedPath(const Path& path, const std::optional<Homography>& warp, const Transform& fromOwn);
/// What the item covers as a clip region: its filled area whatever its paint, within its own clips.
overlay::FilledPath regionOf(const Item& item, const Transform& fromOwn);
/// The same, but a line stands for its stroke. Throws Failure for an image.
overlay::FilledPath operandOf(const Item& item, const Transform& fromOwn);
/// The paths of all the item's visible shapes, open or closed as they are.
Path outlinesOf(const Item& item, const Transform& fromOwn);
/// The part of an area that the item's clips let through.
overlay::FilledPath withinClips(overlay::FilledPath area, const Item& item, const Transform& fromOwn);

/// Whether it has a fill and is more than straight lines, which have no inside.
bool showsFill(const Shape& shape);
/// Stroked and open, and no fill shows.
bool isOpenLine(const Shape& shape);
/// A filled shape that looks like the stroke, arrowheads included. A hairline counts as one unit wide after `toPage`.
Shape strokeAsShape(const Shape& shape, const Transform& toPage);

} // namespace spandrel::edit::clipping
