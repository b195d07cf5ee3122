#pragma once

#include "core/io/palette.h"

namespace spandrel::ui::widgets {

/// The colours last used, the latest first. They are kept in the settings.
std::vector<io::PaletteColor> recentColors();
void rememberColor(Color color);

} // namespace spandrel::ui::widgets
