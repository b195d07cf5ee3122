#pragma once

#include "core/color/color.h"

#include <optional>
#include <string_view>

namespace spandrel::io::syntax {

/// A CSS colour: a name, 3, 4, 6 or 8 hexadecimal digits after `#`, or one of rgb(), hsl(), hwb(), lab(), lch(),
/// oklab(), oklch(), color(), light-dark() and color-mix(). What lies outside sRGB is clamped.
std::optional<Color> parseColor(std::string_view text);

} // namespace spandrel::io::syntax
