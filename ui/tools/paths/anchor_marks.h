#pragma once

#include "core/edit/drawing/contours.h"
#include "ui/canvas/overlay.h"

namespace spandrel::ui::tools::paths {

/// A handle on its arm; nothing if it lies on the node.
void paintArm(Overlay& overlay, Point node, Point handle);
/// Smooth nodes are round and corners square. Those outside `area` are passed over.
void paintAnchors(Overlay& overlay, std::span<const edit::drawing::Contour> contours, const Rect& area);

} // namespace spandrel::ui::tools::paths
