#pragma once

#include "core/geometry/path.h"

namespace spandrel::clip {

/// Drops repeated corners, and edges that run out and straight back. A ring of nothing else becomes empty.
Ring withoutSpikes(std::span<const Point> ring);

} // namespace spandrel::clip
