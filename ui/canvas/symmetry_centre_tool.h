#pragma once

#include "ui/canvas/tool.h"

namespace spandrel::ui::inline canvas {

/// Places the centre of symmetry, for the symmetry bar or the Select tool. It is not in the toolbox.
class SymmetryCentreTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(SymmetryCentreTool)

public:
    using Tool::Tool;

    /// Whether the centre shows, and is at the point.
    bool isAt(Point point) const;

    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& /*pointer*/) override { m_before.reset(); }
    void cancel() override;
    void paintOverlay(Overlay& overlay) const override;
    QString hint() const override;
    QCursor cursor() const override { return Qt::SizeAllCursor; }

private:
    Point snappedCentre(const Pointer& pointer) const;

    /// Where the centre was, while it is being moved.
    std::optional<Point> m_before;
};

} // namespace spandrel::ui::inline canvas
