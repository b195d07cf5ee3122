#pragma once

#include "core/document/document.h"
#include "core/io/svg/convert/scope.h"

/// The content of a root element. `scope` is that of its children.
namespace spandrel::io::svg::convert {

/// As one group.
Built convertRoot(const xml::Element& root, const Scope& scope);

/// As the file's layers. Objects outside them are gathered into layers of their own, in their order.
/// Sets the document's background if the file marks one.
std::vector<NodePtr> convertLayers(const xml::Element& root, const Scope& scope, Document& document);

} // namespace spandrel::io::svg::convert
