#pragma once

#include "core/document/shape.h"

namespace spandrel::io::vector {

/// The shape's path, drawn back under its stroke if that lies inside and hides all under it. Where both end on one
/// line, viewers show a fringe of the fill. Nothing for any other stroke.
std::optional<Path> insetFill(const Shape& shape);

} // namespace spandrel::io::vector
