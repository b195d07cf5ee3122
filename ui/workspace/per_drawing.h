#pragma once

#include "ui/canvas/canvas.h"
#include "ui/session/session.h"

#include <QHash>
#include <QStackedWidget>
#include <functional>

namespace spandrel::ui::workspace {

class DrawingTab;
class Workspace;

/// Holds a widget for each drawing, made when it is first seen, and shows that of the current one.
class PerDrawing : public QStackedWidget {
    Q_OBJECT

public:
    using Factory = std::function<QWidget*(Session&, Canvas&)>;

    PerDrawing(Workspace& workspace, Factory create);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void showCurrent();

    Workspace& m_workspace;
    Factory m_create;
    QHash<DrawingTab*, QWidget*> m_widgets;
};

} // namespace spandrel::ui::workspace
