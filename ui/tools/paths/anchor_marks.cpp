#include "ui/tools/paths/anchor_marks.h"

#include "core/edit/drawing/node_editing.h"
#include "ui/canvas/overlay.h"

namespace spandrel::ui::tools::paths {

void paintArm(Overlay& overlay, Point node, Point handle)
{
    if (handle == node)
        return;
    overlay.line(node, handle, Overlay::Line::Faint);
    overlay.handle(handle, Overlay::Handle::Dot, true);
}

void paintAnchors(Overlay& overlay, std::span<const edit::drawing::Contour> contours, const Rect& area)
{
    // More would cover each other, and make each frame slow.
    constexpr std::size_t mostMarks = 2000;
    std::vector<const edit::drawing::Anchor*> seen;
    std::size_t arms = 0;
    for (const edit::drawing::Contour& contour : contours) {
        for (std::size_t i = 0; i < contour.anchors.size(); ++i) {
            const edit::drawing::Anchor& anchor = contour.anchors[i];
            for (const bool out : {false, true}) {
                const Point handle = out ? anchor.out : anchor.in;
                if (edit::drawing::showsHandle(contour, i, out) && area.intersects(Rect::between(anchor.at, handle)) &&
                    ++arms <= mostMarks)
                    paintArm(overlay, anchor.at, handle);
            }
            if (area.contains(anchor.at))
                seen.push_back(&anchor);
        }
    }
    const std::size_t stride = seen.size() / mostMarks + 1;
    for (const bool selected : {false, true})
        for (std::size_t i = 0; i < seen.size(); i += stride)
            if (seen[i]->selected == selected)
                overlay.handle(seen[i]->at, seen[i]->isSmooth() ? Overlay::Handle::Round : Overlay::Handle::Square,
                               selected);
}

} // namespace spandrel::ui::tools::paths
