#pragma once

#include "ui/canvas/canvas.h"
#include "ui/session/session.h"

#include <QKeySequence>
#include <QList>
#include <QString>
#include <functional>
#include <vector>

class QWidget;

namespace spandrel::ui::actions {

/// The drawing in the current tab. A window always has one.
struct ActionContext {
    Session& session;
    Canvas& canvas;
    /// The parent for dialogs.
    QWidget* window;
};

using ActionTest = std::function<bool(const ActionContext&)>;

/// A command in the menus, the command palette and the shortcut editor. Its place is in menu_layout.cpp.
struct Action {
    /// Such as "object.group". Changed shortcuts are saved under it, so it never changes.
    QString id;
    /// As in a menu, with its `&`.
    QString text;
    QList<QKeySequence> shortcuts = {};
    /// A name for icon().
    QString icon = {};
    /// One sentence for the status bar.
    QString tip = {};
    /// For an action that is in no menu: the word that a list of commands puts before its text.
    QString category = {};
    /// Also offered on a right click on the canvas, while it is enabled.
    bool inContextMenu = false;
    /// Asked after every edit and change of selection, so keep it cheap. Empty: always.
    ActionTest enabled = {};
    /// Set for an action that is on or off.
    ActionTest checked = {};
    /// It is one of a submenu of choices, of which just one is on.
    bool exclusive = false;
    /// What it throws is shown to the user.
    std::function<void(const ActionContext&)> run = {};
};

/// Adds actions to every window: `const ActionRegistration pathActions(&makePathActions);` at file scope.
/// The function is called as a window is built, when texts can be translated.
struct ActionRegistration {
    explicit ActionRegistration(std::vector<Action> (*make)());
};

std::vector<Action> registeredActions();
/// Throws std::invalid_argument if there is none.
Action registeredAction(const QString& id);

/// For Action::enabled.
bool hasSelection(const ActionContext& context);

} // namespace spandrel::ui::actions
