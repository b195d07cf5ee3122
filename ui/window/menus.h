#pragma once

#include "ui/actions/action.h"

namespace spandrel::ui::window {

class MainWindow;

/// The actions that need more than the current drawing: files, tabs, appearance and help.
std::vector<actions::Action> windowActions(MainWindow& window);

void buildMenus(MainWindow& window);

} // namespace spandrel::ui::window
