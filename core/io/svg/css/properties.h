#pragma once

#include "core/io/svg/css/computed_style.h"

namespace spandrel::io::svg::css {

/// Applies a presentation attribute or a declaration to the style. Anything else changes nothing.
void declare(ComputedStyle& style, const xml::Attribute& declaration, bool isAttribute, const ComputedStyle& parent);
/// What `@supports` asks.
bool isSupported(xml::Name property, std::string_view value);

} // namespace spandrel::io::svg::css
