#pragma once

#include <QWidget>

class QLineEdit;
class QTreeWidget;

namespace spandrel::ui::actions {

class ActionSet;

/// A search field over a list of actions and their shortcuts. The arrow keys move in the list while the user types.
class ActionList : public QWidget {
    Q_OBJECT

public:
    ActionList(const ActionSet& actions, bool enabledOnly);

    /// Null if nothing matches.
    QAction* current() const;
    void updateShortcuts();

signals:
    void currentChanged();
    void clicked();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void search();

    const ActionSet& m_actions;
    bool m_enabledOnly;
    QLineEdit* m_field;
    QTreeWidget* m_list;
};

} // namespace spandrel::ui::actions
