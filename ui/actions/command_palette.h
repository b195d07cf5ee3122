#pragma once

#include <QCoreApplication>
#include <QDialog>

namespace spandrel::ui::actions {

class ActionList;
class ActionSet;

/// Finds any command that can run now by a few letters of its name.
class CommandPalette : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(CommandPalette)

public:
    /// Shows the palette, and once it has closed runs what was chosen.
    static void run(ActionSet& actions, QWidget* window);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    CommandPalette(const ActionSet& actions, QWidget* window);

    ActionList* m_list;
};

} // namespace spandrel::ui::actions
