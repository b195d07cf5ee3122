#pragma once

#include "ui/actions/action.h"

namespace spandrel {

/// The actions that the Object panel also offers.
std::vector<Action> alignActions();
Action antialiasAction();

} // namespace spandrel
