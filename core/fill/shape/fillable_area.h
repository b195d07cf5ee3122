#pragma once

#include "core/fill/shape/vicinity.h"
#include "core/geometry/cancellation.h"

namespace spandrel::fill::shape {

/// The part of the vicinity's window whose visible colour the rule accepts, connected or not.
overlay::Polygons fillableArea(const Vicinity& vicinity, const LookRule& rule, const std::atomic<bool>* cancelled);

} // namespace spandrel::fill::shape
