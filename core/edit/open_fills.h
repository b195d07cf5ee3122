#pragma once

#include "core/document/tree.h"

namespace spandrel::edit {

/// Whether the node is a live fill whose region has opened, or has one inside.
bool holdsOpenFill(const Node& node);
/// Back to front.
std::vector<Located> openFills(const Document& document);

} // namespace spandrel::edit
