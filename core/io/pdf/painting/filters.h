#pragma once

#include "core/io/pdf/painting/scope.h"

namespace spandrel::io::pdf::painting {

// The scope leads from the item's own coordinates.

/// What the filter adds behind the content or in front of it, such as a shadow, becomes pixels. The content itself
/// does only if the filter changes it.
void drawWithFilter(const Item& item, const Scope& scope);

/// The item's content as pixels, after `effects`, which may be null.
void drawAsPicture(const Item& item, const EffectStack* effects, const Scope& scope);

} // namespace spandrel::io::pdf::painting
