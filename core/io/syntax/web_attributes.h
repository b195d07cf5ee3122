#pragma once

#include <string_view>

namespace spandrel::io::syntax {

/// Whether the attribute is one for the web page around a drawing: `class`, `role`, `aria-…`, `data-…` and the like.
/// None of them changes the picture or runs anything.
bool isWebAttribute(std::string_view name);
/// Those of them that belong to a hyperlink.
bool isLinkAttribute(std::string_view name);
/// Whether following the address would run a script or show a page that the address itself holds.
bool runsScript(std::string_view address);

} // namespace spandrel::io::syntax
