#pragma once

#include "ui/actions/action.h"

#include <QStringList>

namespace spandrel::ui::actions {

/// A separator, an action's id, or a menu with its items.
struct MenuItem {
    MenuItem() = default;
    MenuItem(const char* actionId) : id(actionId) {}
    MenuItem(const char* menuId, QString menuTitle, std::vector<MenuItem> menuItems)
        : id(menuId), title(std::move(menuTitle)), items(std::move(menuItems))
    {
    }

    bool isSeparator() const { return id.isEmpty(); }
    /// From top to bottom, through all submenus.
    QStringList actionIds() const;

    QString id;
    QString title;
    std::vector<MenuItem> items;
};

const std::vector<MenuItem>& menuBar();

/// The ids in one menu of the bar, such as "layer".
QStringList actionsOfMenu(const QString& menuId);
/// It rises down each menu and along the bar. An action that is in no menu has -1.
qsizetype placeInMenus(const QString& actionId);
/// The action's text, after its category or the title of its submenu.
QString titleOf(const Action& action);

} // namespace spandrel::ui::actions
