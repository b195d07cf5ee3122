#pragma once

#include "core/io/svg/css/property.h"

namespace spandrel::io::svg::css {

PropertyTable textProperties();
/// Each is worth a warning on text.
std::span<const LostProperty> lostTextProperties();

} // namespace spandrel::io::svg::css
