#pragma once

#include "core/io/palette.h"

namespace spandrel {

/// The colours last used, the latest first. They are kept in the settings.
std::vector<Swatch> recentColors();
void rememberColor(Color color);

} // namespace spandrel
