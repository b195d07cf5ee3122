#pragma once

#include "ui/canvas/guide_tool.h"

#include <QWidget>

namespace spandrel::ui::inline canvas {

class ToolHost;

/// Shows page positions in the drawing's unit along one side of the view. Guides are dragged out of it.
/// In a turned view it measures the axis of the page that runs most nearly along it, where that meets its edge.
class Ruler : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(Ruler)

public:
    static constexpr int thickness = 20;

    Ruler(Qt::Orientation orientation, Canvas& canvas, ToolHost& host);

    /// The smallest of 1, 2, 5, 10, 20 … and their tenths that is at least `least`.
    static double roundStep(double least);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    bool measuresX() const;

    bool m_horizontal;
    Canvas& m_canvas;
    ToolHost& m_host;
    GuideTool m_guides;
    std::optional<Point> m_pointer;
};

} // namespace spandrel::ui::inline canvas
