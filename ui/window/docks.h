#pragma once

#include <QCoreApplication>
#include <QObject>

class QDockWidget;
class QMainWindow;

namespace spandrel {

class ActionSet;
class Workspace;
struct Panel;

/// The registered panels as docks, their entries in the Window menu, and the window's remembered layout.
class Docks : public QObject {
    Q_DECLARE_TR_FUNCTIONS(Docks)

public:
    Docks(QMainWindow& window, Workspace& workspace, ActionSet& actions);

    /// Call it once the window has all its bars.
    void restoreLayout();
    void saveLayout() const;

private:
    QDockWidget* makeDock(const Panel& panel, Workspace& workspace);
    void arrangeAsAtFirst();
    void updateTitleBars();

    QMainWindow& m_window;
    std::vector<QDockWidget*> m_docks;
    bool m_locked = true;
};

} // namespace spandrel
