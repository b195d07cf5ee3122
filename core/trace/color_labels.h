#pragma once

#include "core/trace/areas.h"
#include "core/trace/tint.h"

namespace spandrel::trace {

/// The index of each pixel's colour. A pixel on an edge gets one of the two colours that it mixes, although a third
/// may be nearer. Throws PastLimit.
Labels labelsOf(const Bitmap& image, const std::vector<Tint>& palette);

} // namespace spandrel::trace
