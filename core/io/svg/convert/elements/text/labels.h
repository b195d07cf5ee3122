#pragma once

#include "core/io/svg/convert/scope.h"

namespace spandrel::io::svg::convert::elements::text {

/// Whether a `foreignObject` holds only HTML that can be read as text.
bool isPlainLabel(const xml::Element& element);
MaybeBuilt convertLabel(const xml::Element& element, const Scope& scope);

} // namespace spandrel::io::svg::convert::elements::text
