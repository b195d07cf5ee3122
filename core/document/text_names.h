#pragma once

#include "core/document/names.h"

namespace spandrel::inline document {

template <> inline constexpr auto spellings<ScriptPosition> = spelled("normal", "super", "sub");
template <> inline constexpr auto spellings<GlyphOrientation> = spelled("mixed", "upright", "sideways");
template <> inline constexpr auto spellings<TextDecoration> = spelled("underline", "overline", "line-through");
template <> inline constexpr auto spellings<TextRules> = spelled("original", "css");
template <> inline constexpr auto spellings<TextDirection> = spelled("auto", "ltr", "rtl");
template <> inline constexpr auto spellings<WritingMode> = spelled("horizontal-tb", "vertical-rl", "vertical-lr");
template <> inline constexpr auto spellings<TextFlow> = spelled("lines", "box", "shapes", "path");

} // namespace spandrel::inline document
