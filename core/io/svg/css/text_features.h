#pragma once

#include "core/document/text.h"

namespace spandrel::io::svg::css {

/// Sets the OpenType features that the keywords of a `font-variant` property stand for.
void addVariantFeatures(std::vector<FontSetting>& features, std::string_view keywords);
/// From a list such as `"liga" off, "ss01"` or `"wght" 350`.
void addFontSettings(std::vector<FontSetting>& settings, std::string_view list);

} // namespace spandrel::io::svg::css
