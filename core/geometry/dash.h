#pragma once

#include "core/geometry/stroke.h"

namespace spandrel::inline geometry {

inline constexpr int maximumDashes = 1'000'000;

/// Whether the pen's pattern has gaps. As in SVG, one with a negative length or no length at all is solid.
bool isDashed(const Pen& pen);

/// The dashes as subpaths; curves stay curves. Those outside `view` may be left out, unless `view` is empty.
/// Throws std::length_error past `maximumDashes`.
Path dashed(const Path& path, const Pen& pen, const Rect& view = {});

} // namespace spandrel::inline geometry
