#pragma once

#include "core/edit/structure.h"

namespace spandrel::edit::inking {

/// Cuts the unlocked shapes in `scope`, or all if that is empty, along a path on the page. Each piece becomes an
/// object, and `made` holds them. A filled shape parts only if the cut goes right through; a line parts wherever it is
/// crossed. Throws Failure if nothing parts.
Restructured withKnifeCut(const Document& document, const Path& cut, const KeySet& scope = {});

} // namespace spandrel::edit::inking
