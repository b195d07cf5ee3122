#pragma once

#include "core/document/document.h"

namespace spandrel::inline scene {

/// Boxes on the page outside which the two documents paint the same. The cost follows the size of the change.
/// The page's size, its background and the render settings are not compared.
std::vector<Rect> changedAreas(const Document& before, const Document& after);

} // namespace spandrel::inline scene
