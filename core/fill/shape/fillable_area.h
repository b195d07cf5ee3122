#pragma once

#include "core/fill/cancellation.h"
#include "core/fill/shape/vicinity.h"

namespace spandrel {

/// The part of the vicinity's window whose visible colour the rule accepts, connected or not.
Polygons fillableArea(const Vicinity& vicinity, const LookRule& rule, const std::atomic<bool>* cancelled);

} // namespace spandrel
