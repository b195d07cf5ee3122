#pragma once

#include "core/edit/clipping/clips.h"
#include "core/edit/drawing/node_editing.h"
#include "ui/canvas/tool.h"
#include "ui/tools/select/box_handles.h"

namespace spandrel::ui::tools::clip {

/// Moves, sizes, turns and reshapes the region of one clip, apart from its content. It is not in the toolbox.
class ClipEditor : public Tool {
    Q_DECLARE_TR_FUNCTIONS(ClipEditor)

public:
    using Tool::Tool;

    const std::optional<edit::clipping::ClipRef>& clip() const { return m_clip; }
    /// Also call it after the drawing has changed.
    void setClip(std::optional<edit::clipping::ClipRef> clip);
    bool showsNodes() const { return m_showsNodes; }
    void setShowsNodes(bool shown);

    /// Says what the next drag takes hold of; false if nothing of the clip is there.
    bool aimAt(Point point);
    bool isAimed() const { return m_grip || m_part || m_inside; }

    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void doubleClick(const Pointer& pointer) override;
    void cancel() override;
    bool wantsKey(const QKeyEvent& event) const override;
    void keyPress(const QKeyEvent& event) override;
    void paintOverlay(Overlay& overlay) const override;
    QString hint() const override;
    QCursor cursor() const override;

private:
    Document moved(const Transform& onPage) const;
    Document reshaped(const edit::drawing::Contours& contours) const;
    Document draggedByGrip(const Pointer& pointer) const;

    Point snappedShift(Point held, const Pointer& pointer) const;

    std::optional<edit::clipping::ClipRef> m_clip;
    bool m_showsNodes = false;
    /// These three describe the committed region, on the page.
    edit::drawing::SelectionBox m_box;
    edit::drawing::Contours m_contours;
    Polylines m_outline;

    std::optional<select::BoxHandles::Grip> m_grip;
    std::optional<edit::drawing::PathPart> m_part;
    bool m_inside = false;
    bool m_dragging = false;
    edit::drawing::Contours m_draggedContours;
};

} // namespace spandrel::ui::tools::clip
