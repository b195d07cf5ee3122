#pragma once

#include "core/trace/limits.h"
#include "core/trace/sharp_ink.h"

namespace spandrel::trace {

/// The ink as one path with holes, under either fill rule. Throws PastLimit, and watches the CancellationScope.
Path outlinesOf(const SharpInk& sharp, double speckArea, const Progress& progress);

} // namespace spandrel::trace
