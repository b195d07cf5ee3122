#pragma once

#include "ui/canvas/tool.h"
#include "ui/tools/select/selection_geometry.h"

namespace spandrel::ui::tools::select {

/// Drags the point that the selection turns about. It shows only on request, since the middle of an object is where
/// people take hold to move it.
class PivotTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(PivotTool)

public:
    PivotTool(Canvas& canvas, const SelectionGeometry& geometry) : Tool(canvas), m_geometry(geometry) {}

    bool isShown() const { return m_shown; }
    /// Hiding it puts it back in the middle.
    void setShown(bool shown);
    bool isAt(Point point) const { return m_shown && distance(point, m_geometry.pivot()) <= onPage(7); }

    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void cancel() override { m_dragged.reset(); }
    void paintOverlay(Overlay& overlay) const override;
    QString hint() const override;
    QCursor cursor() const override { return Qt::SizeAllCursor; }

private:
    const SelectionGeometry& m_geometry;
    bool m_shown = false;
    std::optional<Point> m_dragged;
};

} // namespace spandrel::ui::tools::select
