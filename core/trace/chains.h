#pragma once

#include "core/geometry/path.h"

namespace spandrel::trace {

Subpath reversed(const Subpath& subpath);

/// Lays the pieces end to start, where those are the very same point. One that returns to its start is closed.
Path chained(std::span<const Subpath> pieces);

} // namespace spandrel::trace
