#pragma once

#include "ui/canvas/symmetry_centre_tool.h"
#include "ui/session/controls.h"

#include <QFrame>

namespace spandrel::ui::inline canvas {

class ToolHost;

/// The symmetry's controls. They float in the top right corner of the view while it is on.
class SymmetryBar : public QFrame {
    Q_DECLARE_TR_FUNCTIONS(SymmetryBar)

public:
    SymmetryBar(Canvas& canvas, ToolHost& host);

private:
    QWidget* kindControl();
    QWidget* waysControl();
    QWidget* centreControl();
    void follow();

    Canvas& m_canvas;
    ToolHost& m_host;
    Controls m_controls;
    SymmetryCentreTool m_centre;
};

} // namespace spandrel::ui::inline canvas
