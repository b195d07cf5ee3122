#pragma once

#include <QCoreApplication>
#include <QDialog>

class QKeySequenceEdit;

namespace spandrel::ui::actions {

class ActionList;
class ActionSet;

/// Lists every command and changes its shortcut. A change takes effect at once.
class ShortcutsDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ShortcutsDialog)

public:
    ShortcutsDialog(ActionSet& actions, QWidget* parent);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void assign(const QKeySequence& shortcut);
    void showCurrent();

    ActionSet& m_actions;
    ActionList* m_list;
    QKeySequenceEdit* m_keys;
};

} // namespace spandrel::ui::actions
