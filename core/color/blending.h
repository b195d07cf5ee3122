#pragma once

#include "core/color/blend_mode.h"
#include "core/color/rgba.h"

namespace spandrel::inline color {

/// `front` over `back`, mixed as CSS Compositing and Blending defines.
Rgba blended(BlendMode mode, Rgba front, Rgba back);

} // namespace spandrel::inline color
