#pragma once

#include "ui/actions/action_set.h"
#include "ui/actions/latin_keys.h"
#include "ui/files/opener.h"
#include "ui/files/recovery.h"
#include "ui/files/reloading.h"
#include "ui/workspace/drawing_tab.h"
#include "ui/workspace/workspace.h"

#include <QMainWindow>
#include <memory>

namespace spandrel::ui::window {

class Docks;

/// Puts the editor's parts together.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    workspace::Workspace& workspace() const { return *m_workspace; }
    actions::ActionSet& actionSet() const { return *m_actions; }
    files::Opener& opener() const { return *m_opener; }
    files::FileWatch& fileWatch() const { return *m_fileWatch; }
    files::Recovery& recovery() const { return *m_recovery; }

    /// Asks first if it has unsaved changes.
    void closeDrawing(workspace::DrawingTab* drawing);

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

    workspace::Workspace* m_workspace;
    std::unique_ptr<actions::ActionSet> m_actions;
    std::unique_ptr<actions::LatinKeys> m_latinKeys;
    std::unique_ptr<files::Opener> m_opener;
    std::unique_ptr<files::FileWatch> m_fileWatch;
    std::unique_ptr<files::Recovery> m_recovery;
    std::unique_ptr<Docks> m_docks;
};

} // namespace spandrel::ui::window
