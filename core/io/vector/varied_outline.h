#pragma once

#include "core/geometry/stroke.h"

namespace spandrel::io::vector {

/// What a format that has only even strokes fills, non-zero, in place of a varied one.
Path variedOutline(const Path& path, const Pen& pen);

} // namespace spandrel::io::vector
