#pragma once

#include "core/edit/drawing/node_editing.h"
#include "ui/canvas/tool.h"

namespace spandrel::ui::tools::paths {

/// The contours as they were at the press, after the pointer has dragged one of their parts. A node takes the other
/// selected ones along, and `snap` says where it lands.
edit::drawing::Contours withPartDragged(edit::drawing::Contours contours, const edit::drawing::PathPart& part,
                                        const Pointer& pointer, const std::function<Point(Point)>& snap);

} // namespace spandrel::ui::tools::paths
