#pragma once

#include "core/fill/request.h"

namespace spandrel::fill {

/// For a point on the page. Nothing if it has the boundary colour.
std::optional<FillPlan> planPixelFill(const Request& request, Point point);

} // namespace spandrel::fill
