#pragma once

#include "core/document/text.h"

namespace spandrel {

/// Sets `outlines` and `cellBounds` from the runs. It needs a QGuiApplication, for the fonts.
void layOut(Text& text);

} // namespace spandrel
