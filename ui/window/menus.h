#pragma once

#include "ui/actions/action.h"

namespace spandrel {

class MainWindow;

/// The actions that need more than the current drawing: files, tabs, appearance and help.
std::vector<Action> windowActions(MainWindow& window);

void buildMenus(MainWindow& window);

} // namespace spandrel
