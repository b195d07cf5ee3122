#pragma once

#include "ui/actions/action_set.h"
#include "ui/panels/panel.h"
#include "ui/workspace/workspace.h"

#include <QCoreApplication>
#include <QObject>

class QDockWidget;
class QMainWindow;

namespace spandrel::ui::window {

/// The registered panels as docks, their entries in the Window menu, and the window's remembered layout.
class Docks : public QObject {
    Q_DECLARE_TR_FUNCTIONS(Docks)

public:
    Docks(QMainWindow& window, workspace::Workspace& workspace, actions::ActionSet& actions);

    /// Call it once the window has all its bars.
    void restoreLayout();
    void saveLayout() const;

private:
    QDockWidget* makeDock(const panels::Panel& panel, workspace::Workspace& workspace);
    void arrangeAsAtFirst();
    void updateTitleBars();

    QMainWindow& m_window;
    std::vector<QDockWidget*> m_docks;
    bool m_locked = true;
};

} // namespace spandrel::ui::window
