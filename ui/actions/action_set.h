#pragma once

#include "ui/actions/menu_layout.h"

#include <QCoreApplication>
#include <QObject>

class QAction;
class QMenu;

namespace spandrel::ui::actions {

/// A window's actions as QActions, with the user's own shortcuts. Each QAction's object name is its id.
class ActionSet : public QObject {
    Q_DECLARE_TR_FUNCTIONS(ActionSet)

public:
    ActionSet(QWidget& window, std::function<ActionContext()> context);

    void add(const std::vector<Action>& actions);

    /// Null if there is none.
    QAction* find(const QString& id) const;
    /// Those that are in no menu, and then the others in the order of the menus.
    std::vector<QAction*> all() const;
    /// The action's text, after that of its submenu.
    QString titleOf(const QAction* action) const;
    /// The enabled or disabled action that has the shortcut, or null.
    QAction* ownerOf(const QKeySequence& shortcut) const;

    /// Asks every action whether it is enabled and checked.
    void refresh();
    void fill(QMenu& target, const MenuItem& menu) const;
    void fillContextMenu(QMenu& target) const;

    /// Call it once all the actions are in.
    void loadShortcuts();
    /// Takes the shortcut from any other action, and remembers both changes. An empty one leaves the action none.
    void changeShortcut(QAction* action, const QKeySequence& shortcut);
    void resetShortcuts();

private:
    struct Entry {
        Action description;
        QAction* action = nullptr;
    };

    const Entry* entryOf(const QString& id) const;
    void enter(const Action& description);
    void run(const Action& description);
    /// Leaves out empty submenus and needless separators.
    void fillWith(QMenu& target, const std::vector<MenuItem>& items,
                  const std::function<bool(const Entry&)>& wanted) const;

    QWidget& m_window;
    std::function<ActionContext()> m_context;
    std::vector<Entry> m_entries;
};

} // namespace spandrel::ui::actions
