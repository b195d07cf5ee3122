#pragma once

#include "core/fill/survey.h"

namespace spandrel::fill {

/// unfilledRegions() for pixel art, whose pixels do not lie exactly on its shapes: the patches of bare page that do not
/// reach its edge. Throws Cancelled, or Failure if the page is too large.
std::vector<UnfilledRegion> unfilledPixels(const Document& document, bool crossesCorners,
                                           const std::atomic<bool>* cancelled = nullptr);

} // namespace spandrel::fill
