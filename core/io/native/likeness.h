#pragma once

#include "core/document/node.h"

namespace spandrel::io::native {

/// Whether two nodes would be saved alike, but for where each stands and whether it is shown. Ids, names, locks and
/// hidden children do not count, at any depth.
bool lookAlike(const Node& a, const Node& b);

} // namespace spandrel::io::native
