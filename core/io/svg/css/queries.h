#pragma once

#include "core/io/svg/xml/element.h"

namespace spandrel::io::svg::css {

/// A list of media queries, for a light screen that the drawing fills at its own size.
bool mediaApplies(std::string_view queries, const xml::Element& root);
/// The condition of `@supports`.
bool supportApplies(std::string_view condition);

} // namespace spandrel::io::svg::css
