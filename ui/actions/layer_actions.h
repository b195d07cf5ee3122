#pragma once

#include "ui/actions/action.h"

namespace spandrel {

/// The Layer menu, which the Layers panel also offers.
std::vector<Action> layerActions();

} // namespace spandrel
