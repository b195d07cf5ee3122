#pragma once

#include "core/fill/cancellation.h"
#include "core/fill/shape/scene.h"

namespace spandrel {

/// The part of the scene's window whose visible colour the rule accepts, connected or not.
Polygons fillableArea(const Scene& scene, const LookRule& rule, const std::atomic<bool>* cancelled);

} // namespace spandrel
