#include "ui/tools/paths/part_drag.h"

#include "core/edit/drawing/constraints.h"
#include "ui/canvas/tool.h"

namespace spandrel::ui::tools::paths {

edit::drawing::Contours withPartDragged(edit::drawing::Contours contours, const edit::drawing::PathPart& part,
                                        const Pointer& pointer, const std::function<Point(Point)>& snap)
{
    using Kind = edit::drawing::PathPart::Kind;
    edit::drawing::Contour& contour = contours[part.contour];
    edit::drawing::Anchor& anchor = contour.anchors[part.index];
    const Point shift = pointer.position - pointer.origin;
    if (part.kind == Kind::InHandle || part.kind == Kind::OutHandle) {
        const bool out = part.kind == Kind::OutHandle;
        const Point to = (out ? anchor.out : anchor.in) + shift;
        const edit::drawing::Opposite opposite = pointer.ctrl ? edit::drawing::Opposite::Mirrors
                                                 : anchor.isSmooth() && !pointer.alt
                                                     ? edit::drawing::Opposite::StaysInLine
                                                     : edit::drawing::Opposite::Stays;
        edit::drawing::moveHandle(anchor, out, pointer.shift ? edit::drawing::onSteppedRay(anchor.at, to) : to,
                                  opposite);
    } else if (part.kind == Kind::Segment && !pointer.alt) {
        edit::drawing::bendSegment(contour, part.index, part.t, shift);
    } else {
        if (part.kind == Kind::Segment)
            anchor.selected = contour.anchors[contour.after(part.index)].selected = true;
        edit::drawing::moveNodes(contours, pointer.shift ? edit::drawing::onSteppedRay({}, shift, std::numbers::pi / 4)
                                                         : snap(anchor.at + shift) - anchor.at);
    }
    return contours;
}

} // namespace spandrel::ui::tools::paths
