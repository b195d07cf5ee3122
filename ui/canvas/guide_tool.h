#pragma once

#include "ui/canvas/tool.h"

namespace spandrel::ui::inline canvas {

/// Drags one guide, a new one from a ruler or an old one for the Select tool. It is not in the toolbox.
class GuideTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(GuideTool)

public:
    using Tool::Tool;

    /// These say which guide the next drag moves.
    void aimAtNew(bool vertical);
    bool aimAt(Point point);

    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void cancel() override { m_dragged.reset(); }
    void paintOverlay(Overlay& overlay) const override;
    QString hint() const override;
    QCursor cursor() const override;

    static void paintGuides(Overlay& overlay, const std::vector<Guide>& guides, const Rect& visibleArea);

private:
    std::optional<std::size_t> m_index;
    bool m_vertical = false;
    /// Where the guide is being held, while that is in view.
    std::optional<Point> m_dragged;
};

} // namespace spandrel::ui::inline canvas
