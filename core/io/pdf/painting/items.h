#pragma once

#include "core/io/pdf/painting/scope.h"

namespace spandrel::io::pdf::painting {

/// With its transform, filter, clips, mask, opacity and blend mode.
void drawItem(const Item& item, const Scope& outer);
/// For what may be drawn many times: an original, a mask or a tile. If it is large, it is stored once, as a form.
void drawShared(const Item& item, const Scope& scope);
/// The shapes, the image or the children alone. The scope leads from the item's own coordinates.
void drawContent(const Item& item, const Scope& scope);

} // namespace spandrel::io::pdf::painting
