#pragma once

#include "core/io/svg/convert/scope.h"

namespace spandrel::io::svg::convert::elements::text {

/// `text` or `flowRoot`.
MaybeBuilt convertText(const xml::Element& element, const Scope& scope);

} // namespace spandrel::io::svg::convert::elements::text
