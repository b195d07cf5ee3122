#pragma once

#include "core/io/svg/convert/scope.h"

namespace spandrel::io::svg::convert::elements {

/// Its id, its name, its annotations, and whether it is hidden or locked.
void applyIdentity(Node& node, const xml::Element& element, const Scope& scope);

/// The name that Illustrator or CorelDRAW turned into this id: "2 trees" for `_x32__trees_1_`.
QString nameInId(std::string_view id);

} // namespace spandrel::io::svg::convert::elements
