#pragma once

#include <QMainWindow>
#include <memory>

namespace spandrel {

class ActionSet;
class Docks;
class DrawingTab;
class LatinKeys;
class Opener;
class Recovery;
class Workspace;

/// Puts the editor's parts together.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Workspace& workspace() const { return *m_workspace; }
    ActionSet& actionSet() const { return *m_actions; }
    Opener& opener() const { return *m_opener; }
    Recovery& recovery() const { return *m_recovery; }

    /// Asks first if it has unsaved changes.
    void closeDrawing(DrawingTab* drawing);

protected:
    void closeEvent(QCloseEvent* event) override;
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void buildBars();
    void followCurrent();
    void showContextMenu(QPoint position);
    void refresh();

    Workspace* m_workspace;
    std::unique_ptr<ActionSet> m_actions;
    std::unique_ptr<LatinKeys> m_latinKeys;
    std::unique_ptr<Opener> m_opener;
    std::unique_ptr<Recovery> m_recovery;
    std::unique_ptr<Docks> m_docks;
};

} // namespace spandrel
